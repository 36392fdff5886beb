import { changedAll } from '@views/todos/notices'
import type { Ctx } from '@/http/context'
import { redirect } from '@/http/response/flash'
import { type Route, route } from '@/http/routing/route'
import { pickList } from '@/lists/queries'
import type { Notice } from '@/model/notice'
import { ByListId, From } from '@/model/schemas/fields'
import type { OnProgress, SlicedOutcome } from '@/todos/slices'
import { changeWholeList, type WholeListAction } from '@/todos/whole-list'
import { changed, sourcePage, undoFor } from './changed'
import { longWork } from './long-work'
import { atChange } from './row-anchor'

/** A route that does one thing to every todo of a list that a filter shows. */
export function wholeListRoute(wanted: WholeListAction): Route {
  return route({ params: ByListId, body: From }, (c, { actor, params: { id: listId } }) =>
    changedInSlices(c, {
      listId,
      run: (onProgress) => changeWholeList(actor, listId, wanted, onProgress),
      notice: ({ result, lists }) =>
        changedAll(wanted.action, result, wanted.filter === 'completed' ? pickList(lists, listId).done : 0),
    }),
  )
}

interface SlicedChange {
  run(onProgress: OnProgress): Promise<SlicedOutcome>
  notice(outcome: SlicedOutcome): Notice
  listId?: string
}

/** `changed()`, for a change that may take long. */
export function changedInSlices(c: Ctx, { run, notice, listId }: SlicedChange): Promise<Response> {
  const { here: back, view } = sourcePage(c, { listId })
  return longWork(c, {
    run,
    back,
    notice: (outcome) => ({ ...notice(outcome), undo: undoFor(outcome) }),
    answer: async (outcome, told) =>
      outcome.isSliced
        ? redirect(c, await atChange(c, back, view, outcome.steps), told)
        : changed(c, outcome, told, { listId }),
  })
}
