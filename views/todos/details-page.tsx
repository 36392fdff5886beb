import { findLinks } from '@/model/links'
import { canEdit, type List } from '@/model/list'
import type { Todo } from '@/model/todo'
import type { Page } from '@/model/view'
import { href } from '@/routing/href'
import type { Markup } from '../markup'
import { Action, Form } from '../parts/form'
import { BackLink, Section } from '../parts/heading'
import { Icon } from '../parts/icon'
import { Composer, type Draft } from './composer'
import { DetailsForm, type DetailsFormProps } from './details-form'
import { Facts, factsFor } from './facts'
import { Tick, tickHref } from './row'
import { Rows } from './rows'
import { listHref } from './view-href'

interface DetailsPageProps extends DetailsFormProps {
  list: List
  parent?: Todo
  subtasks: Page
  /** For the field that adds a subtask. */
  draft?: Draft
}

export function DetailsPage({ list, parent, subtasks, draft, ...props }: DetailsPageProps): Markup {
  const { viewer, todo } = props
  const editable = canEdit(list)
  const here = href('/todos/:id', todo)
  const back = parent
    ? { href: href('/todos/:id', parent), label: parent.title }
    : { href: listHref(list), label: list.name }
  return (
    <>
      <div class="flex items-start justify-between gap-2">
        <BackLink {...back} />
        {editable && (
          <Action
            to={href('/todos/:id/delete', todo)}
            look="quiet"
            name="from"
            value={here}
            aria-label={`Delete ${todo.title}`}
          >
            <Icon name="trash" />
            Delete
          </Action>
        )}
      </div>
      <Form action={tickHref(todo)} class="subject">
        <input type="hidden" name="from" value={here} />
        <Tick todo={todo} editable={editable} />
        <div class="min-w-0 grow">
          <h1 dir="auto" class={todo.completedAt ? 'done' : undefined}>
            {todo.title}
          </h1>
          <Facts {...factsFor(viewer, { ...todo, notes: '' })} />
          {todo.notes.trim() && <Notes text={todo.notes} />}
        </div>
      </Form>
      {(editable || todo.subtasks > 0) && (
        <Section title="Subtasks">
          {editable && <Composer from={here} parentId={todo.id} draft={draft} />}
          <Rows viewer={viewer} view={{ kind: 'todo', id: todo.id }} page={subtasks} />
        </Section>
      )}
      {editable && (
        <Section title="Details">
          <DetailsForm {...props} />
        </Section>
      )}
      {editable && parent && (
        <div class="mt-6">
          <Action to={here} name="parentId" value="">
            Make it a todo of its own
          </Action>
        </div>
      )}
    </>
  )
}

function Notes({ text }: { text: string }): Markup {
  return (
    <p class="notes" dir="auto">
      {findLinks(text).map(({ text, isLink }) =>
        isLink ? (
          <a href={text} target="_blank" rel="noopener noreferrer">
            {text}
          </a>
        ) : (
          text
        ),
      )}
    </p>
  )
}
