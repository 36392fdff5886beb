import { NeedsServer } from '@views/offline/pages'
import { href } from '@/http/routing/href'
import { msg } from '@/i18n/message'
import { holdsView } from '@/model/offline/coverage'
import { PAGE_SIZE } from '@/model/view'
import { viewAt } from '@/model/view-address'
import { type Local, loadLocal } from './device'
import { isBehind, watchWrites } from './freshness'
import { isLoaded } from './kept'
import { headStartMs, isDown } from './link'
import { type LocalRequest, localPage } from './local-pages'
import { delay, LONGEST_WAIT_MS, PATIENCE_MS } from './network'
import { appPage, plainPage } from './responses'
import { askServer, type ServerPage } from './server-page'

/** A page that is only catching up already shows something, so it can wait out a slow link. */
const REFRESH_PATIENCE_MS = 8000
/** How long a link that was down has to show that it is back. */
const WAIT_WHILE_DOWN_MS = 1000

/** The server's answers that the copy got ahead of, by tab and address. The page asks for its own at once. */
const overtaken = new Map<string, { page: Promise<ServerPage>; hasWritten(): boolean }>()

export function pathOf(url: string | null | undefined): string | undefined {
  if (!url) return undefined
  const { pathname, search } = new URL(url, location.origin)
  return pathname + search
}

/** The server's page if it comes within its head start, and otherwise the copy's, if that is as good. */
export async function answerRead(event: FetchEvent): Promise<Response> {
  const { headers, url, referrer } = event.request
  const asked: LocalRequest = {
    here: pathOf(url) ?? href('/'),
    from: pathOf(headers.get('HX-Current-URL') ?? referrer) ?? href('/'),
    part: headers.get('HX-Request-Type') === 'partial',
    paneOnly: headers.has('Pane-Only'),
    added: headers.get('Live-Added')?.split(','),
    rows: Number(headers.get('Live-Refresh')),
  }
  const isRefresh = headers.has('Live-Refresh') && !headers.has('HX-History-Restore-Request')
  const key = `${event.resultingClientId || event.clientId} ${asked.here}`
  const coming = isRefresh ? askAgain(event, key) : askServer(event, PATIENCE_MS)
  overtaken.delete(key)
  event.waitUntil(Promise.allSettled([coming, event.preloadResponse]))
  const within = (ms: number): Promise<ServerPage | undefined> => Promise.race([coming, delay(ms)])

  const headStart = headStartMs(event.request)
  // A new worker has yet to read its copy, and does so while it waits.
  const warmUp = headStart > 0 && !isLoaded() && loadLocal().catch(() => undefined)
  let page = await (isRefresh && !isDown() ? coming : within(headStart))
  if (!page) {
    await warmUp
    const local = await loadLocal().catch(() => undefined)
    const ready = local && !isRefresh && isAsGood(local, asked) && localPage(local, asked)
    if (ready) return overtake(key, coming, ready)
    page = await within(isDown() ? WAIT_WHILE_DOWN_MS : LONGEST_WAIT_MS)
  }
  if (page?.response && !page.lacksChanges) return page.response

  const local = await loadLocal({ wentUnanswered: !!page && !page.response }).catch(() => undefined)
  const made = local && localPage(local, asked)
  if (made) return page || isRefresh ? made : overtake(key, coming, made)
  const { response } = page ?? (local && isDown() ? {} : await coming)
  if (response) return response
  // These leave the page as it is, which serves better than any notice in its place.
  return isRefresh || asked.part ? Response.error() : needsServerPage(asked)
}

function isAsGood({ viewer, lists }: Local, { here, rows = 0 }: LocalRequest): boolean {
  const view = viewAt(here, viewer.user.inboxId)
  const isFirstPage = rows <= PAGE_SIZE && !/[?&]after=/.test(here)
  return !isBehind() && (!view || holdsView(lists, view, isFirstPage))
}

function overtake(key: string, page: Promise<ServerPage>, response: Response): Response {
  const entry = { page, hasWritten: watchWrites() }
  overtaken.set(key, entry)
  void delay(PATIENCE_MS).then(() => overtaken.get(key) === entry && overtaken.delete(key))
  return response
}

/** A refresh takes the answer that is already on its way, unless that is outdated or leads elsewhere. */
async function askAgain(event: FetchEvent, key: string): Promise<ServerPage> {
  const earlier = overtaken.get(key)
  const page = await earlier?.page
  const isPlain = !page?.response || (page.response.ok && !page.response.redirected)
  return page && isPlain && !earlier?.hasWritten() ? page : askServer(event, REFRESH_PATIENCE_MS)
}

async function needsServerPage(asked: LocalRequest): Promise<Response> {
  const local = await loadLocal({ wentUnanswered: true }).catch(() => undefined)
  const notice = <NeedsServer here={asked.here} hasCopy={!!local} />
  return local
    ? appPage(local, { ...asked, title: msg('titles.offline') }, notice)
    : plainPage(msg('titles.offline'), notice)
}
