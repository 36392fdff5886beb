import { href } from '@/http/routing/href'
import { canEdit, type List, nameOfList } from '@/model/list'
import { findLinks } from '@/model/todo/links'
import type { Todo } from '@/model/todo/todo'
import type { Page } from '@/model/view'
import type { Viewer } from '@/model/viewer'
import type { Markup, Parent } from '../markup'
import { Action, Form } from '../parts/form'
import { BackLink, Section } from '../parts/heading'
import { Icon } from '../parts/icon'
import { t } from '../translate'
import { Composer, type Draft } from './composer'
import { Facts, factsFor } from './facts'
import { Tick, tickHref } from './row'
import { Rows } from './rows'
import { listHref } from './view-href'

interface DetailsPageProps extends Parent {
  viewer: Viewer
  todo: Todo
  list: List
  parent?: Todo
  subtasks: Page
  /** For the field that adds a subtask. */
  draft?: Draft
}

/** Its child is the form that edits the todo, which the service worker does without. */
export function DetailsPage({
  viewer,
  todo,
  list,
  parent,
  subtasks,
  draft,
  children,
}: DetailsPageProps): Markup {
  const editable = canEdit(list)
  const here = href('/todos/:id', todo)
  const back = parent
    ? { href: href('/todos/:id', parent), label: parent.title }
    : { href: listHref(list), label: nameOfList(list) }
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
            aria-label={t('todo.delete', { title: todo.title })}
          >
            <Icon name="trash" />
            {t('actions.delete')}
          </Action>
        )}
      </div>
      <Form action={tickHref(todo)} class="subject">
        <input type="hidden" name="from" value={here} />
        <Tick todo={todo} editable={editable} />
        <div class="min-w-0 grow">
          <h1
            dir="auto"
            class={
              [todo.completedAt && 'done', todo.title.length > 100 && 'long'].filter(Boolean).join(' ') ||
              undefined
            }
          >
            {todo.title}
          </h1>
          <Facts {...factsFor(viewer, { ...todo, notes: '' })} />
          {todo.notes.trim() && <Notes text={todo.notes} />}
        </div>
      </Form>
      {(editable || todo.subtasks > 0) && (
        <Section title={t('details.subtasks')}>
          {editable && <Composer from={here} parentId={todo.id} draft={draft} />}
          <Rows viewer={viewer} view={{ kind: 'todo', id: todo.id }} page={subtasks} />
        </Section>
      )}
      {editable && children}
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
