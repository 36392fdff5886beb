import { href } from '@/http/routing/href'
import { type List, SORTS, type Sort } from '@/model/list'
import { type Markup, memoView } from '../markup'
import { Action, Button, Form } from '../parts/form'
import { Icon } from '../parts/icon'
import { Menu } from '../parts/menu'

const SORT_NAMES: Record<Sort, string> = { manual: 'My own order', due: 'Due date', priority: 'Priority' }

/** What can be done with a list as a whole. Its counts are left out, so that it is rendered once. */
export function ListMenu({ list: { id, inbox, role, sort, members } }: { list: List }): Markup {
  return <Actions {...{ id, inbox, role, sort, members }} />
}

const Actions = memoView(
  ({ id, inbox, role, sort, members }: Pick<List, 'id' | 'inbox' | 'role' | 'sort' | 'members'>) => (
    <>
      {!inbox && (
        <a href={href('/lists/:id/share', { id })} class="btn btn-ghost">
          <Icon name="people" />
          {role === 'owner' ? 'Share' : 'People'}
        </a>
      )}
      <Menu label="List options" icon="more" iconOnly>
        <Form action={href('/lists/:id/sort', { id })} aria-label="Sort by" class="grid">
          <p class="caption">Sort by</p>
          {SORTS.map((choice) => (
            <Button look="quiet" name="sort" value={choice} aria-pressed={choice === sort ? 'true' : 'false'}>
              <Icon name="check" />
              {SORT_NAMES[choice]}
            </Button>
          ))}
        </Form>
        {members > 1 && (
          <a href={href('/lists/:id/scoreboard', { id })} class="btn btn-ghost">
            <Icon name="trophy" />
            Scoreboard
          </a>
        )}
        {!inbox && role === 'owner' && (
          <>
            <a href={href('/lists/:id/rename', { id })} class="btn btn-ghost">
              <Icon name="pencil" />
              Rename list
            </a>
            <Action to={href('/lists/:id/delete', { id })} look="quiet">
              <Icon name="trash" />
              Delete list
            </Action>
          </>
        )}
      </Menu>
    </>
  ),
  ({ id, role, sort }) => id + role + sort,
)
