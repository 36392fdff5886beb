import { render } from '@views/markup'
import { pathOf } from '@views/parts/nav-links'
import { Changes } from '@views/todos/changes'
import * as z from 'zod'
import { openEventStream, serverEvent } from '@/http/response/streams'
import { href } from '@/http/routing/href'
import { route } from '@/http/routing/route'
import { languageFor } from '@/languages'
import type { Update } from '@/live/updates'
import { unfoldedAmong } from '@/model/unfolded'
import { showsGrid, touchesOpen } from '@/model/view'
import { viewAt } from '@/model/view-address'

/** Past this many rows in a burst, a page asks for itself again instead. */
const MAX_ROWS = 100
const REFRESH = serverEvent('{}', 'refresh')

const Following = z.object({
  /** The path and query of the page. With none, the rows of every list are sent. */
  page: z.string().optional(),
  /** The page's `data-as-of`. If that is out of date, the page is told to refresh at once. */
  asOf: z.string().optional(),
})

export const GET = route({ stream: true, query: Following }, (c, { query: { page, asOf } }) => {
  const feed = {
    channel: `page ${page}`,
    describe: (update: Update) => describe(update, page),
  }
  return openEventStream(c, feed, asOf)
})

function describe(update: Update, page: string | undefined): Buffer[] {
  if (update.kind === 'stale' || update.todos.length > MAX_ROWS) return [REFRESH]
  const { viewer, counts, todos, relatives } = update
  // The user may have changed it since the stream opened.
  const language = languageFor(viewer.user.language)
  const listIds = new Set(todos.map(({ todo, from }) => todo?.listId ?? from ?? ''))
  const pages = page === undefined ? [...listIds].map((id) => href('/lists/:id', { id })) : [page]

  return pages.map((here) => {
    const view = viewAt(here, viewer.user.inboxId)
    if (unfoldedAmong(view?.unfolded, todos).length > 0) return REFRESH
    const needsWholePage = view
      ? view.kind === 'todo' || showsGrid(view) || touchesOpen(view, todos)
      : showsMoreThanRows(here)
    return needsWholePage
      ? REFRESH
      : serverEvent(render(<Changes {...{ viewer, view, here, counts, todos, relatives }} />, language))
  })
}

/** Such as every list's count, the scoreboard, the Logbook or a todo's activity. */
function showsMoreThanRows(here: string): boolean {
  const path = pathOf(here)
  return path.startsWith(href('/lists')) || path === href('/logbook') || /\/(activity|comments)$/.test(path)
}
