import { href } from '@/http/routing/href'
import type { WorkerEvent, WorkerRequest } from '@/model/offline/messages'
import { find, listen } from '../dom'
import { noteFocus, restoreFocus } from '../navigation/focus'
import { on } from '../htmx/htmx'
import { forgetAll } from '../tab-storage'
import { refresh } from '../live/updates'

// The page's side of the service worker. Where there is none, as on plain HTTP, nothing here runs.

const RETRY_MS = 3000

const workers = 'serviceWorker' in navigator ? navigator.serviceWorker : undefined
let unapplied = ''
let isSigningOut = false

const ask = (errand: WorkerRequest): void =>
  void workers?.ready.then(({ active }) => active?.postMessage(errand))

export const syncSoon = (): void => ask({ name: 'sync' })

async function register(): Promise<void> {
  const registration = await workers?.register(href('/sw.js'))
  document.documentElement.toggleAttribute('data-worker', registration !== undefined)
  syncSoon()
}

function showUnapplied(): void {
  const place = find('#unapplied')
  if (!place || (place.dataset.shown ?? '') === unapplied) return
  noteFocus()
  place.innerHTML = place.dataset.shown = unapplied
  restoreFocus()
}

workers?.addEventListener('message', ({ data }: MessageEvent<WorkerEvent>) => {
  if (data.signedOut && !isSigningOut) {
    forgetAll()
    document.body.replaceChildren()
    location.replace(href('/login'))
  }
  unapplied = data.userId === document.body.dataset.user ? data.unapplied : ''
  showUnapplied()
  if (data.moved && !document.hidden) refresh()
})
workers?.addEventListener('controllerchange', syncSoon)

// A tab can outlast its sign-in, and its changes must not be made as the next user.
on('config:request', ({ request }) => {
  request.headers['Tickbox-User'] = document.body.dataset.user ?? ''
})
on('finally:swap', showUnapplied)

listen<'click', HTMLButtonElement>('click', '#unapplied button', ({ name, value }) =>
  ask({ name, id: value }),
)
listen('submit', `form[action="${href('/logout')}"]`, () => {
  isSigningOut = true
  forgetAll()
})

// Safari and Firefox have no Background Sync. Asking for the page again is what sends the queue.
setInterval(() => find('#connection p') && !document.hidden && refresh(), RETRY_MS)

// After the first paint, so that it takes no bandwidth from the page.
requestAnimationFrame(() => setTimeout(() => register().catch(() => {})))
