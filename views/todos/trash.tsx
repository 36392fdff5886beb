import { href } from '@/http/routing/href'
import type { List } from '@/model/list'
import { plural } from '@/model/text'
import type { Markup } from '../markup'
import { Entry } from '../parts/entry'
import { Action } from '../parts/form'
import { Icon } from '../parts/icon'
import { Menu } from '../parts/menu'

export function EmptyTrash(): Markup {
  return (
    <div class="needs-rows">
      <Menu label="Empty trash" icon="trash">
        <p class="text-sm">This cannot be undone. In a shared list, it empties the trash for everyone.</p>
        <Action to={href('/trash/empty')} look="danger">
          Delete for good
        </Action>
      </Menu>
    </div>
  )
}

export function DeletedLists({ lists }: { lists: List[] }): Markup {
  return (
    <ul aria-label="Deleted lists">
      {lists.map(({ id, name, open, done }) => (
        <Entry title={name} about={`A list with ${plural(open + done, 'todo')}`}>
          <Action to={href('/lists/:id/restore', { id })} look="quiet" aria-label={`Restore ${name}`}>
            <Icon name="restore" />
            Restore
          </Action>
        </Entry>
      ))}
    </ul>
  )
}
