import { href } from '@/http/routing/href'
import { canEdit } from '@/model/list'
import type { Markup } from '../markup'
import { Button, Form, Options } from '../parts/form'
import { Icon } from '../parts/icon'
import { Menu } from '../parts/menu'
import { PickDay, QuickDays } from './reschedule'
import type { ViewProps } from './rows'

/** The rows' checkboxes belong to this form. The button's name is `do`, since `action` would hide the form's own. */
export function BulkBar({ viewer }: ViewProps): Markup {
  const lists = viewer.lists.filter(canEdit)
  return (
    <Form id="bulk" action={href('/todos/bulk')} aria-label="Selected todos">
      {/* Enter presses a form's first button. This one means "what I typed", rather than Complete. */}
      <button type="submit" hidden />
      <Button look="quiet" name="do" value="complete">
        <Icon name="check" />
        Complete
      </Button>
      <Menu label="Reschedule" icon="calendar">
        <QuickDays />
        <PickDay />
      </Menu>
      {lists.length > 1 && (
        <Menu label="Move" icon="list">
          <select class="select" name="listId" aria-label="Move to list">
            <Options choices={lists.map(({ id, name }) => [id, name])} />
          </select>
          <Button name="do" value="move">
            Move there
          </Button>
        </Menu>
      )}
      <Menu label="Tag" icon="tag">
        <input
          class="input"
          name="tags"
          aria-label="Tags to add"
          placeholder="errands"
          autocomplete="off"
          dir="auto"
        />
        <Button name="do" value="tag">
          Add tags
        </Button>
      </Menu>
      <Button look="quiet" name="do" value="delete">
        <Icon name="trash" />
        Delete
      </Button>
      <button type="button" class="btn btn-ghost scripted" data-select-all>
        Select all
      </button>
    </Form>
  )
}
