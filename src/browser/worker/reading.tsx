import { NeedsServer } from '@views/offline/pages'
import { href } from '@/http/routing/href'
import { msg } from '@/i18n/message'
import { loadLocal, unsentOf } from './device'
import { type LocalRequest, localPage } from './local-pages'
import { delay, PATIENCE_MS, reach } from './network'
import { appPage, plainPage } from './responses'
import { finishSigningOut } from './session'
import { read } from './store'
import { sendQueue } from './sync'

/** A page that is only catching up already shows something, so it can wait out a slow link. */
const LONG_PATIENCE_MS = 8000

export function pathOf(url: string | null | undefined): string | undefined {
  if (!url) return undefined
  const { pathname, search } = new URL(url, location.origin)
  return pathname + search
}

/** The server's page if it comes in time and nothing is waiting to be sent, and otherwise the copy's. */
export async function answerRead(event: FetchEvent): Promise<Response> {
  const { request } = event
  const refreshed = request.headers.get('Live-Refresh')
  const isRefresh = refreshed !== null && !request.headers.has('HX-History-Restore-Request')
  const deadline = delay(isRefresh ? LONG_PATIENCE_MS : PATIENCE_MS).then(waitOnWithNoCopy)
  const ask = (): Promise<Response | undefined> => reach((signal) => fetch(request, { signal }), deadline)

  // The request leaves before the store is read, so that being online costs no wait.
  const first = reach(async (signal) => (await event.preloadResponse) ?? fetch(request, { signal }), deadline)
  event.waitUntil(first)
  const [isSigningOut, wasWaiting] = await Promise.all([read('signingOut'), isWaiting()]).catch(() => [])
  let answer = await first
  if (answer && isSigningOut) answer = (await finishSigningOut(deadline)) ? await ask() : undefined
  if (answer && !wasWaiting && !(await isWaiting().catch(() => false))) return answer
  if (answer) {
    // The server is there, but its page lacks what is waiting.
    const sent = sendQueue()
    event.waitUntil(sent)
    const caughtUp = await Promise.race([
      sent.then(async () => ((await isWaiting()) ? undefined : ask())),
      deadline,
    ])
    if (caughtUp) return caughtUp
  }

  const asked: LocalRequest = {
    here: pathOf(request.url) ?? href('/'),
    from: pathOf(request.headers.get('HX-Current-URL') ?? request.referrer) ?? href('/'),
    part: request.headers.get('HX-Request-Type') === 'partial',
    rows: Number(refreshed),
  }
  const local = await loadLocal().catch(() => undefined)
  const made = (local && localPage(local, asked)) ?? answer
  if (made) return made
  // These leave the page as it is, which serves better than any notice in its place.
  if (isRefresh || asked.part) return Response.error()
  const notice = <NeedsServer here={asked.here} hasCopy={!!local} />
  return local
    ? appPage(local, { ...asked, title: msg('titles.offline') }, notice)
    : plainPage(msg('titles.offline'), notice)
}

async function isWaiting(): Promise<boolean> {
  const account = await read('account')
  return account !== undefined && (await unsentOf(account)).length > 0
}

/** With nothing to fall back on, a slow answer is better than none. */
async function waitOnWithNoCopy(): Promise<undefined> {
  return (await read('account').catch(() => undefined)) ? undefined : delay(2 * LONG_PATIENCE_MS)
}
