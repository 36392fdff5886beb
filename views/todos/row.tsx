import { href } from '@/http/routing/href'
import { excerpt } from '@/model/todo/search-marks'
import type { Todo } from '@/model/todo/todo'
import type { Markup, Parent } from '../markup'
import { memoView } from '../memo-view'
import { Avatar } from '../parts/avatar'
import { Form } from '../parts/form'
import { Icon } from '../parts/icon'
import { t } from '../translate'
import { Facts, type FactsProps } from './facts'
import { Marked, Segments } from './marked'

// A page holds fifty rows, so each attribute here counts fifty times. The stylesheet draws the icons.

export interface RowProps extends FactsProps {
  /** Its place in the view. */
  cursor: string
  mode: 'normal' | 'selecting' | 'trashed'
  editable: boolean
  assignee?: string
  /** It is open in the pane. */
  open?: boolean
  /** It is under its parent, and may be elsewhere on the page too. */
  nested?: boolean
}

export const rowId = (todoId: string): string => `todo-${todoId}`

export const nestedRowId = (todoId: string): string => `nested-${todoId}`

/** Its children are its unfolded subtasks. */
export function RowMarkup(props: RowProps & Parent): Markup {
  const { todo, cursor, mode, editable, assignee } = props
  const action = mode === 'trashed' ? href('/todos/:id/restore', todo) : tickHref(todo)
  return (
    <li
      id={props.nested ? nestedRowId(todo.id) : rowId(todo.id)}
      class="row"
      aria-current={props.open ? 'true' : undefined}
      data-key={cursor}
      data-version={props.waiting ? undefined : todo.version}
    >
      <Form action={action}>
        {mode === 'normal' && <Tick todo={todo} editable={editable} />}
        {mode === 'selecting' && <Pick todo={todo} editable={editable} />}
        <RowText {...props} />
        {assignee && <Avatar name={assignee} label={t('todo.assignedTo', { name: assignee })} />}
        {editable && mode === 'normal' && <Actions todo={todo} />}
        {editable && mode === 'trashed' && (
          <button type="submit" class="btn btn-ghost" aria-label={t('todo.restore', { title: todo.title })}>
            <Icon name="restore" />
            {t('actions.restore')}
          </button>
        )}
      </Form>
      {props.children}
    </li>
  )
}

export const Row = memoView(RowMarkup, ({ todo }) => todo)

export const tickHref = (todo: Todo): string =>
  href(todo.completedAt ? '/todos/:id/reopen' : '/todos/:id/complete', todo)

export function Tick({ todo, editable }: { todo: Todo; editable: boolean }): Markup {
  return (
    // biome-ignore lint/a11y/useSemanticElements: with no script, only a button can post its form
    // biome-ignore lint/a11y/useButtonType: submitting is the default
    <button
      class="tick"
      role="checkbox"
      aria-checked={todo.completedAt ? 'true' : 'false'}
      aria-label={todo.title}
      disabled={!editable}
    />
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

function Actions({ todo }: { todo: Todo }): Markup {
  const { title } = todo
  return (
    <>
      {/* biome-ignore lint/a11y/useButtonType: submitting is the default */}
      <button
        formaction={href('/todos/:id/delete', todo)}
        class="delete"
        aria-label={t('todo.delete', { title })}
      />
      {/* biome-ignore lint/a11y/useAnchorContent: it has a label, and the stylesheet draws it */}
      <a href={href('/todos/:id/options', todo)} class="options" aria-label={t('todo.options', { title })} />
    </>
  )
}

/** Shortcuts to two things in a row's menu. The script copies them into each row, with its id and title. */
export function RowShortcuts(): Markup {
  const [id, title] = ['ID', '{}']
  return (
    <template id="row-shortcuts">
      {/* biome-ignore lint/a11y/useAnchorContent: it has a label, and the stylesheet draws it */}
      <a href={href('/todos/:id/rename', { id })} class="rename" aria-label={t('todo.rename', { title })} />
      {/* biome-ignore lint/a11y/useAnchorContent: it has a label, and the stylesheet draws it */}
      <a
        href={href('/todos/:id/options', { id })}
        class="reschedule"
        aria-label={t('todo.reschedule', { title })}
      />
    </template>
  )
}
