import { href } from '@/http/routing/href'
import type { Todo } from '@/model/todo/todo'
import type { Page } from '@/model/view'
import type { Markup } from '../markup'
import { Button, FieldError, Form } from '../parts/form'
import { Icon } from '../parts/icon'
import type { Draft } from '../todos/composer'
import { Facts, factsFor } from '../todos/facts'
import { openHref } from '../todos/view-href'
import { say, t } from '../translate'
import type { DetailsProps } from './props'
import { TickForm } from './tick-form'

/** A ticked subtask stays where it is. */
const inOwnOrder = (a: Todo, b: Todo): number => a.order - b.order || a.id.localeCompare(b.id)

export function Subtasks({ page, draft, ...props }: DetailsProps & { page: Page; draft?: Draft }): Markup {
  const { viewer, todo, from, editable } = props
  const progress = { done: String(todo.subtasksDone), total: String(todo.subtasks) }
  return (
    <section id="subtasks" class={todo.subtasks > 0 ? 'mt-6' : 'mt-2'}>
      <h2 class={todo.subtasks > 0 ? 'border-base-300 border-b pb-1.5' : 'sr-only'}>
        {t('details.subtasks')}{' '}
        {todo.subtasks > 0 && <span class="muted font-normal">{t('todo.subtasksDone', progress)}</span>}
      </h2>
      <ul>
        {page.todos.toSorted(inOwnOrder).map((subtask) => (
          <li id={`pane-todo-${subtask.id}`} class="subtask">
            <TickForm {...props} subtask={subtask} />
            <div class="text">
              <a
                href={openHref(subtask.id, from)}
                class={subtask.completedAt ? 'title done' : 'title'}
                dir="auto"
              >
                {subtask.title}
              </a>
              {/* A line that said when it was ticked would move the rest. */}
              <Facts {...factsFor(viewer, subtask)} todo={{ ...subtask, completedAt: null }} />
            </div>
          </li>
        ))}
      </ul>
      {page.next && (
        <a href={href('/todos/:id', todo, { query: { from, after: page.next } })} class="btn btn-ghost">
          {t('details.moreSubtasks')}
        </a>
      )}
      {editable && <NewSubtask {...props} draft={draft} />}
    </section>
  )
}

/** With no script, a form of its own would leave an edited title or notes behind, so the field is part of theirs. */
function NewSubtask({ todo, from, draft }: DetailsProps & { draft?: Draft }): Markup {
  return (
    <>
      <Form id="subtask-form" class="scripted" action={href('/todos')} hx-morph-skip>
        <input type="hidden" name="from" value={openHref(todo.id, from)} />
        <input type="hidden" name="parentId" value={todo.id} />
        <SubtaskField id="new-subtask" name="title" draft={draft} />
      </Form>
      <div class="unscripted">
        <SubtaskField name="subtask" form="edit-text" draft={draft} />
      </div>
      {draft?.error && <FieldError id="subtask-error">{say(draft.error)}</FieldError>}
    </>
  )
}

interface SubtaskFieldProps {
  id?: string
  name: string
  form?: string
  draft?: Draft
}

function SubtaskField({ draft, ...field }: SubtaskFieldProps): Markup {
  return (
    <div class="new-subtask">
      <Icon name="plus" />
      <input
        {...field}
        value={draft?.title}
        aria-label={t('composer.newSubtask')}
        aria-invalid={draft?.error && 'true'}
        aria-describedby={draft?.error && 'subtask-error'}
        placeholder={t('composer.addSubtask')}
        autocomplete="off"
        enterkeyhint="done"
        dir="auto"
      />
      <Button form={field.form}>{t('composer.add')}</Button>
    </div>
  )
}
