import { href } from '@/http/routing/href'
import { discard, retry } from '@/model/offline/queue'
import type { WorkerRequest } from '@/model/offline/worker-protocol'
import { CACHE, PRECACHED } from './cache'
import { hasOwnChanges } from './device'
import { noteNews } from './freshness'
import { recallLink } from './link'
import { installMessages, loadMessages } from './messages'
import { answerClick, renewPush, showPush } from './push'
import { answerRead } from './reading'
import { worker } from './scope'
import { answerPageLoad } from './session'
import { read, updateQueue } from './store'
import { sync, tellPages } from './sync'
import { answerWrite, postAs } from './writing'

/** Downloads and uploads, which may take long and have no place in the copy. */
const NOT_PAGES = /^\/(api\/|assets\/|settings\/export|.*\/attachments$)/

/** The browser stops an idle worker, so each start reads back what the last one knew. */
const awake = Promise.allSettled([loadMessages(), recallLink()])

worker.addEventListener('install', (event) => {
  const store = caches.open(CACHE).then((cache) => cache.addAll(PRECACHED))
  event.waitUntil(Promise.all([store, installMessages()]).then(() => worker.skipWaiting()))
})

worker.addEventListener('activate', (event) => event.waitUntil(takeOver()))

async function takeOver(): Promise<void> {
  for (const name of await caches.keys()) if (name !== CACHE) await caches.delete(name)
  // A page's request then leaves while the worker is still starting.
  await worker.registration.navigationPreload?.enable()
  await worker.clients.claim()
}

worker.addEventListener('fetch', (event) => {
  const answer = answerFor(event)
  if (answer) event.respondWith(answer)
})

/** Undefined leaves the request to the browser. */
function answerFor(event: FetchEvent): Promise<Response> | undefined {
  const { request } = event
  const { origin, pathname } = new URL(request.url)
  const isNavigation = request.mode === 'navigate'
  // A form that is a real page load may change anything, even who is signed in.
  if (isNavigation && request.method !== 'GET') noteNews()
  if (origin !== location.origin || mayBeForeignWrite(request)) return undefined
  // A sign-out that was left to the browser ends on this page, and the copy must still be cleared.
  if (request.method === 'GET' && pathname === href('/login')) event.waitUntil(sync())
  if (PRECACHED.includes(pathname))
    return caches.match(pathname, { ignoreVary: true }).then((kept) => kept ?? fetch(request))
  if (NOT_PAGES.test(pathname))
    return isNavigation ? event.preloadResponse.then((answer) => answer ?? fetch(request)) : undefined

  const isHtmx = request.headers.has('HX-Request')
  if (request.method === 'GET' && !pathname.startsWith(href('/login/oidc')))
    return isNavigation || isHtmx ? awake.then(() => answerRead(event)) : undefined
  if (isNavigation) return awake.then(() => answerPageLoad(event))
  return isHtmx ? awake.then(() => answerWrite(event)) : undefined
}

/**
 * Only our own pages' fetches come here, but so does a form that any site posts to us. Sent on from here, it
 * would pass for ours. A site can hide its referrer but not forge it, so the browser is left to send any form
 * that does not name us, and the server to judge it.
 */
function mayBeForeignWrite({ method, mode, referrer }: Request): boolean {
  return method !== 'GET' && mode === 'navigate' && !referrer.startsWith(`${location.origin}/`)
}

worker.addEventListener('push', (event) => event.waitUntil(showPush(event.data?.json())))
worker.addEventListener('pushsubscriptionchange', (event) => event.waitUntil(renewPush(event)))
worker.addEventListener('notificationclick', (event) => event.waitUntil(awake.then(() => answerClick(event))))

worker.addEventListener('message', (event) => event.waitUntil(run(event.data, event)))

async function run({ name, id, form }: WorkerRequest, event: ExtendableEvent): Promise<unknown> {
  await awake
  if (form) return postAs(form.userId, event, form.url, new URLSearchParams(form.fields))
  if (name === 'changed' && !(await hasOwnChanges())) noteNews()
  // A hard reload leaves its page without a worker.
  await worker.clients.claim().catch(() => {})
  const userId = (await read('account'))?.user.id
  if (userId && id) {
    await updateQueue(userId, (queue) =>
      name === 'discard' ? discard(queue, id) : retry(queue, id, { toInbox: name === 'toInbox' }),
    )
  }
  await tellPages(false)
  return sync()
}
