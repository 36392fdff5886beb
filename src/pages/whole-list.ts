import { changedAll } from '@views/todos/notices'
import { type Route, route } from '@/http/routing/route'
import { pickList } from '@/lists/queries'
import { ByListId, From } from '@/model/schemas/fields'
import type { Filter } from '@/model/view'
import { changeMany } from '@/todos/bulk'
import { changed } from './changed'

/** A route that does one thing to every todo of a list that a filter shows. */
export function changeWholeList(action: 'complete' | 'reopen' | 'delete', filter: Filter): Route {
  return route({ params: ByListId, body: From }, async (c, { actor, params }) => {
    const outcome = await changeMany(actor, { listId: params.id, filter }, { action })
    const left = filter === 'completed' ? pickList(outcome.lists, params.id).done : 0
    return changed(c, outcome, changedAll(action, outcome.result, left), { listId: params.id })
  })
}
