import { nestedRowId, rowId } from '@views/todos/row'
import { actorOf, type Ctx, header } from '@/http/context'
import { isHtmx } from '@/http/request/htmx'
import { loadViewer } from '@/lists/viewer'
import { compareCursors } from '@/model/todo/cursor'
import { cursorOf, sortFields } from '@/model/todo/sorting'
import type { Todo } from '@/model/todo/todo'
import { placed, shows, type View } from '@/model/view'
import { laidOutPage } from '@/todos/board'
import type { Step } from '@/todos/step'

/** A browser with no script. Programs do not ask for HTML by name, and get an address with no fragment. */
export const isPlainBrowser = (c: Ctx): boolean => !isHtmx(c) && /text\/html/.test(header(c, 'accept') ?? '')

/** Where the page at an address goes on from, if it is not a view's first. */
export const cursorAt = (address: string): string | undefined =>
  new URLSearchParams(address.split('?')[1]).get('after') ?? undefined

/**
 * The address of a view, scrolled for a browser with no script to where a change was made: to the todo that was
 * acted on, or else to the last of those that changed.
 */
export async function atChange(
  c: Ctx,
  here: string,
  view: View | null,
  steps: Step[],
  todo?: Todo,
): Promise<string> {
  if (!view || view.kind === 'todo' || view.open || !isPlainBrowser(c)) return here
  const own = todo && (steps.find(({ id }) => id === todo.id) ?? { before: todo, after: todo })
  const anchor =
    (own && nestedAnchor(view, own)) ?? (await rowAnchor(c, here, view, own ? [own] : steps, !own))
  return anchor ? `${here}#${anchor}` : here
}

type Difference = Pick<Step, 'before' | 'after'>

function nestedAnchor(view: View, { before, after }: Difference): string | undefined {
  if (!before?.parentId) return undefined
  if (view.kind === 'list') return after?.deletedAt === null ? nestedRowId(before.id) : rowId(before.parentId)
  return view.unfolded?.includes(before.parentId) ? rowId(before.parentId) : undefined
}

/**
 * A row that was only moved or edited is followed, and with `followsReopened` so is one that is open again.
 * One that was ticked, or has left the page, gives way to the row that takes its place.
 */
async function rowAnchor(
  c: Ctx,
  here: string,
  view: View,
  steps: Difference[],
  followsReopened: boolean,
): Promise<string | undefined> {
  const actor = actorOf(c)
  const viewer = await loadViewer(actor)
  const { todos } = await laidOutPage(actor, viewer, view, { after: cursorAt(here) })
  const earlier = steps.flatMap(({ before }) => before ?? [])
  const followed = todos.findLast(({ id, completedAt }) => {
    const before = earlier.find((todo) => todo.id === id)
    return before && (!completedAt === !before.completedAt || (followsReopened && !completedAt))
  })
  if (followed) return rowId(followed.id)

  const fields = sortFields(view, viewer)
  const places = earlier
    .filter((todo) => shows(view, todo, viewer))
    .map((todo) => cursorOf(placed(todo, view, viewer), fields))
  const place = places.toSorted(compareCursors).at(-1)
  if (!place) return steps.map((step) => nestedAnchor(view, step)).find(Boolean)
  const row =
    todos.find((other) => compareCursors(cursorOf(placed(other, view, viewer), fields), place) >= 0) ??
    todos.at(-1)
  return row && rowId(row.id)
}
