import { href } from '@/http/routing/href'
import { canEdit, type List } from '@/model/list'
import type { Filter, ListView } from '@/model/view'
import type { Markup } from '../markup'
import { memoView } from '../memo-view'
import { Form } from '../parts/form'
import { t } from '../translate'
import { hrefOf } from './view-href'

// The parts of a list's page that follow its counts. Each has an id, so that it can be sent by itself.
// Counts are plain digits, as in the sidebar.

export function Progress({ list }: { list: List }): Markup {
  const { open } = list
  const done = list.done - list.past
  const total = open + done
  const progress = t('list.progress', { done: String(done), total: String(total) })
  return <span id="progress">{total === 0 ? t('list.noTodos') : progress}</span>
}

export function Filters({
  list: { id, inbox, open, done, past },
  view,
}: {
  list: List
  view: ListView
}): Markup {
  return <Tabs view={view} inboxId={inbox ? id : ''} open={open} done={done} past={past} />
}

const Tabs = memoView(
  ({
    view,
    inboxId,
    open,
    done,
    past,
  }: { view: ListView; inboxId: string } & Pick<List, 'open' | 'done' | 'past'>) => {
    const tabs: [Filter, number][] = [
      ['all', open + done - past],
      ['active', open],
      ['completed', done],
    ]
    return (
      <nav id="filters" aria-label={t('list.filters')} hidden={open + done === 0}>
        {tabs.map(([filter, count]) => (
          <a
            href={hrefOf({ ...view, filter, later: false }, { inboxId })}
            aria-current={filter === view.filter && !view.later ? 'page' : undefined}
          >
            {t(`list.filter.${filter}`, { todos: String(count) })}
          </a>
        ))}
      </nav>
    )
  },
  ({ view }) => view.listId + view.filter,
)

/** Each action on "all" is offered only on a tab that shows the todos it would change. */
export function AllAtOnce({ list, view: { filter } }: { list: List; view: ListView }): Markup {
  const anyOpen = canEdit(list) && list.open > 0 && filter !== 'completed'
  const anyDone = canEdit(list) && list.done > 0 && filter !== 'active'
  return <Buttons id={list.id} anyOpen={anyOpen} anyDone={anyDone} />
}

const Buttons = memoView(
  ({ id, anyOpen, anyDone }: { id: string; anyOpen: boolean; anyDone: boolean }) => (
    <div id="list-actions">
      {(anyOpen || anyDone) && (
        <Form action={href(anyOpen ? '/lists/:id/complete-all' : '/lists/:id/reopen-all', { id })}>
          <button type="submit" id="all-at-once" class="textual">
            {anyOpen ? t('list.completeAll') : t('list.reopenAll')}
          </button>
        </Form>
      )}
      {anyDone && (
        <Form action={href('/lists/:id/clear-completed', { id })}>
          <button type="submit" class="textual">
            {t('list.clearCompleted')}
          </button>
        </Form>
      )}
    </div>
  ),
  ({ id }) => id,
)
