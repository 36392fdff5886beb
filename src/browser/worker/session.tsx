import { NeedsServer, UnsentWarning } from '@views/offline/pages'
import { href } from '@/http/routing/href'
import { msg } from '@/i18n/message'
import { forgetCopy } from './kept'
import { delay, isOurs, LONGEST_WAIT_MS, reach } from './network'
import { plainPage } from './responses'
import { read, readQueue, remove, update } from './store'
import { broadcast, sendQueue } from './sync'
import { afterEarlierWrites } from './turns'

// Forms, and the steps of single sign-on, can change who is signed in. They are real page loads, never htmx.

const SIGNS_IN = /^\/(login$|login\/oidc\/callback|signup|setup|invites\/|reset\/)/

export async function answerPageLoad({ request, preloadResponse }: FetchEvent): Promise<Response> {
  const { pathname } = new URL(request.url)
  if (pathname === href('/logout')) return signOut(request)

  const userId = await signedInUser()
  // A provider's code works once, so a request that has left already is not sent again.
  const answer = await reach(async () => (await preloadResponse) ?? fetch(request), delay(300_000))
  if (!answer) return plainPage(msg('titles.offline'), <NeedsServer here={href('/')} hasCopy={!!userId} />)
  // A sign-in that leads on to a very long address is answered with a page in place of a redirect.
  const isAccepted = answer.type === 'opaqueredirect' || answer.ok
  if (!isAccepted) return answer
  // Whoever was here before, their copy must not be shown to the next person.
  if (SIGNS_IN.test(pathname)) await Promise.allSettled([forgetCopy(), remove('signingOut')])
  if (pathname === href('/settings/delete-account')) await forgetUser(userId)
  return answer
}

async function signOut(request: Request): Promise<Response> {
  const userId = await signedInUser()
  if (userId && !new URLSearchParams(await request.clone().text()).has('anyway')) {
    await Promise.race([afterEarlierWrites().then(sendQueue), delay(LONGEST_WAIT_MS)])
    const changes = (await readQueue(userId)).entries.map(({ change }) => change)
    if (changes.length > 0) return plainPage(msg('titles.unsent'), <UnsentWarning changes={changes} />)
  }
  // With no storage there is nothing to clear, and no way to finish later.
  const isNoted = await update('signingOut', () => true).then(
    () => true,
    () => false,
  )
  if (!isNoted) return fetch(request)
  await forgetUser(userId)
  await finishSigningOut()
  if (userId) await broadcast({ userId, unapplied: '', signedOut: true })
  return Response.redirect(href('/login'), 303)
}

/** Only the server can end a sign-in, so one ended offline is finished before any page is shown. */
export async function finishSigningOut(): Promise<boolean> {
  const answer = await reach((signal) => fetch(href('/logout'), { method: 'POST', signal }))
  const isDone = isOurs(answer) && answer.redirected
  if (isDone) await remove('signingOut')
  return isDone
}

const signedInUser = (): Promise<string | undefined> =>
  read('account').then(
    (account) => account?.user.id,
    () => undefined,
  )

async function forgetUser(userId: string | undefined): Promise<void> {
  await Promise.allSettled([forgetCopy(), userId && remove(`queue ${userId}`)])
}
