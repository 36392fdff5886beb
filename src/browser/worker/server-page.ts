import { hasOwnChanges, inFlight, isWaiting } from './device'
import { noteNews, watchWrites } from './freshness'
import { forgetCopy } from './kept'
import { isDown } from './link'
import { followLanguage } from './messages'
import { delay, isOurs, reach } from './network'
import { assets } from './scope'
import { finishSigningOut } from './session'
import { read } from './store'
import { sendQueue, sync } from './sync'
import { afterEarlierWrites } from './turns'

const PATIENCE_WITH_NO_COPY_MS = 16_000

export interface ServerPage {
  /** Undefined if the server was not reached. */
  response?: Response
  /** Some of the user's changes could not be sent, so the page does not show them. */
  lacksChanges?: boolean
}

/** The server's page, as it is once the user's changes have reached it. */
export async function askServer(event: FetchEvent, patienceMs: number): Promise<ServerPage> {
  const again = (signal: AbortSignal): Promise<Response> => fetch(event.request, { signal })
  const ask = (send = again): Promise<Response | undefined> =>
    reach(send, delay(patienceMs).then(waitOnWithNoCopy))

  const isEarly = inFlight.size > 0
  if (isEarly) await afterEarlierWrites()
  if (isEarly && isDown()) return {}
  let hasWritten = watchWrites()
  // The request leaves before the store is read, so that being online costs no wait.
  const first = ask(isEarly ? again : async (signal) => (await event.preloadResponse) ?? again(signal))
  const isSigningOut = await read('signingOut').catch(() => undefined)
  let response = await first
  if (response && isSigningOut) response = (await finishSigningOut()) ? await ask() : undefined

  while (response && (await accepts(event, response)) && ((await isWaiting()) || hasWritten())) {
    await afterEarlierWrites()
    await sendQueue()
    if (await isWaiting()) return { response, lacksChanges: true }
    // No event will tell of what others did while the link was down.
    event.waitUntil(sync())
    hasWritten = watchWrites()
    response = await ask()
  }
  return { response }
}

/** Learns what an answer says about the copy, and tells whether it is for the copy's user. */
async function accepts(event: FetchEvent, response: Response): Promise<boolean> {
  const user = (await read('account').catch(() => undefined))?.user
  if (!user) return false
  const page = await response.clone().text()
  const body = /<body[^>]*>/.exec(page)?.[0] ?? ''
  const isAppPage = body.includes('data-user=')
  const isSignedOut = isOurs(response) && response.status === 401
  if (isSignedOut || (isAppPage && !body.includes(user.id))) {
    await forgetCopy()
    return false
  }
  if (isAppPage) event.waitUntil(followLanguage(/data-language="([^"]+)"/.exec(body)?.[1]))
  // A redirect may lead to a sign-in page, ours or a proxy's, and the copy must not hide that.
  const isTurnedAway = !response.ok && response.status < 404
  const isUpgraded = isAppPage && !body.includes(`${assets['page.js']} ${assets['page.css']}`)
  const isNewer = isAppPage && !body.includes(`"${user.stamp}.`) && !(await hasOwnChanges())
  if (isTurnedAway || isUpgraded || isNewer) {
    noteNews()
    event.waitUntil(sync())
  }
  return !isTurnedAway
}

/** With nothing to fall back on, a slow answer is better than none. */
async function waitOnWithNoCopy(): Promise<undefined> {
  return (await read('account').catch(() => undefined)) ? undefined : delay(PATIENCE_WITH_NO_COPY_MS)
}
