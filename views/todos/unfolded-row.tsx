import { href } from '@/http/routing/href'
import { cursorOf, sortFields } from '@/model/todo/sorting'
import type { Todo } from '@/model/todo/todo'
import { toggled } from '@/model/unfolded'
import type { Page, View } from '@/model/view'
import type { Viewer } from '@/model/viewer'
import { usernameOf } from '../activity/names'
import type { Markup } from '../markup'
import { t } from '../translate'
import { type FactsProps, factsFor } from './facts'
import { Row, RowMarkup, type RowProps, rowId } from './row'
import { hrefOf, openHref } from './view-href'

/** The link to the same page, with this todo's subtasks shown if they are hidden and hidden if they are shown. */
export function foldOf({ id }: Todo, view: View, { user }: Viewer, after?: string): FactsProps['fold'] {
  const unfolded = toggled(view.unfolded, id)
  const address = hrefOf({ ...view, unfolded }, user, { after })
  const page = view.open ? openHref(view.open, address) : address
  return { href: `${page}#${rowId(id)}`, unfolded: !unfolded.includes(id) }
}

export function UnfoldedRow({
  viewer,
  row,
  subtasks,
}: {
  viewer: Viewer
  row: RowProps
  subtasks: Page
}): Markup {
  const { todo: parent, editable, mode } = row
  const fields = sortFields({ kind: 'todo', id: parent.id }, viewer)
  return (
    <RowMarkup {...row}>
      <ul
        id={`subtasks-${parent.id}`}
        class="rows"
        aria-label={t('rows.subtasksOf', { title: parent.title })}
      >
        {subtasks.todos.map((todo) => (
          <Row
            {...factsFor(viewer, todo)}
            assignee={usernameOf(viewer, todo.assigneeId)}
            cursor={cursorOf(todo, fields)}
            mode={mode}
            editable={editable}
            nested
          />
        ))}
      </ul>
      {subtasks.next && (
        <a href={href('/todos/:id', parent)} class="btn btn-ghost ms-8">
          {t('rows.allSubtasks')}
        </a>
      )}
    </RowMarkup>
  )
}
