import { href } from '@/http/routing/href'
import { excerpt } from '@/model/todo/search-marks'
import type { Todo } from '@/model/todo/todo'
import type { Markup } from '../markup'
import { memoView } from '../memo-view'
import { Form } from '../parts/form'
import { Icon } from '../parts/icon'
import { t } from '../translate'
import { Facts, type FactsProps, Marked, Segments } from './facts'

export interface RowProps extends FactsProps {
  /** Its place in the view. */
  cursor: string
  mode: 'normal' | 'selecting' | 'trashed'
  editable: boolean
  movable: boolean
}

/** Links with this open a panel inside their row. With no script, they lead to a page that holds it. */
export const OPENS_PANEL = "target:'closest .row' swap:'beforeend show:none' push:false select:.panel"

export const rowId = (todoId: string): string => `todo-${todoId}`

export function RowMarkup(props: RowProps): Markup {
  const { todo, cursor, mode, editable } = props
  const action = mode === 'trashed' ? href('/todos/:id/restore', todo) : tickHref(todo)
  return (
    <li
      id={rowId(todo.id)}
      class="row"
      data-key={cursor}
      data-version={props.waiting ? undefined : todo.version}
    >
      <Form action={action}>
        {mode === 'normal' && <Tick todo={todo} editable={editable} />}
        {mode === 'selecting' && <Pick todo={todo} editable={editable} />}
        <RowText {...props} />
        {editable && mode === 'normal' && <Actions {...props} />}
        {editable && mode === 'trashed' && (
          <button type="submit" class="btn btn-ghost" aria-label={t('todo.restore', { title: todo.title })}>
            <Icon name="restore" />
            {t('actions.restore')}
          </button>
        )}
      </Form>
    </li>
  )
}

export const Row = memoView(RowMarkup, ({ todo }) => todo)

export const tickHref = (todo: Todo): string =>
  href(todo.completedAt ? '/todos/:id/reopen' : '/todos/:id/complete', todo)

export function Tick({ todo, editable }: { todo: Todo; editable: boolean }): Markup {
  return (
    // biome-ignore lint/a11y/useSemanticElements: with no script, only a button can post its form
    <button
      type="submit"
      id={`tick-${todo.id}`}
      class={todo.priority ? `tick ${todo.priority}` : 'tick'}
      role="checkbox"
      aria-checked={todo.completedAt ? 'true' : 'false'}
      aria-label={todo.title}
      disabled={!editable}
    >
      <Icon name="check" />
    </button>
  )
}

function Pick({ todo, editable }: { todo: Todo; editable: boolean }): Markup {
  return (
    <span class="pick">
      <input
        id={`pick-${todo.id}`}
        type="checkbox"
        class="checkbox checkbox-sm checkbox-primary"
        form="bulk"
        name="ids"
        value={todo.id}
        aria-label={t('todo.select', { title: todo.title })}
        disabled={!editable}
      />
    </span>
  )
}

function RowText(props: RowProps): Markup {
  const { todo, mode, terms } = props
  const title = {
    class: todo.completedAt ? 'title done' : 'title',
    dir: 'auto',
    children: <Marked text={todo.title} terms={terms} />,
  }
  const found = terms ? excerpt(todo.notes, terms) : []
  return (
    <div class="text">
      {mode === 'normal' && <a href={href('/todos/:id', todo)} {...title} />}
      {/* biome-ignore lint/a11y/noLabelWithoutControl: its text is among the spread props */}
      {mode === 'selecting' && <label for={`pick-${todo.id}`} {...title} />}
      {mode === 'trashed' && <span {...title} />}
      {found.length > 0 && (
        <p class="muted line-clamp-2 text-sm" dir="auto">
          <Segments segments={found} />
        </p>
      )}
      <Facts {...props} />
    </div>
  )
}

function Actions({ todo, movable }: RowProps): Markup {
  const options = href('/todos/:id/options', todo)
  return (
    <div class="actions" hx-boost:inherited={OPENS_PANEL}>
      <a
        href={href('/todos/:id/rename', todo)}
        class="rename"
        aria-label={t('todo.rename', { title: todo.title })}
      >
        <Icon name="pencil" />
      </a>
      <a href={options} class="reschedule" aria-label={t('todo.reschedule', { title: todo.title })}>
        <Icon name="calendar" />
      </a>
      <button
        type="submit"
        formaction={href('/todos/:id/delete', todo)}
        class="delete"
        aria-label={t('todo.delete', { title: todo.title })}
      >
        <Icon name="trash" />
      </button>
      <a
        href={options}
        class={movable ? 'options grip' : 'options'}
        aria-label={t('todo.options', { title: todo.title })}
      >
        <Icon name={movable ? 'grip' : 'more'} />
      </a>
    </div>
  )
}
