import { href } from '@/http/routing/href'
import type { WorkerEvent, WorkerRequest } from '@/model/offline/worker-protocol'
import { onRequest } from '../htmx/htmx'

// The page's side of the service worker. Where there is none, as on plain HTTP, nothing is sent or heard.

export function startServiceWorker(): void {
  workers()?.addEventListener('controllerchange', syncSoon)
  // A tab can outlast its sign-in, and its changes must not be made as the next user.
  onRequest('prepare', (request) => request.setHeader('Tickbox-User', document.body.dataset.user ?? ''))
  // After the first paint, so that it takes no bandwidth from the page.
  requestAnimationFrame(() => setTimeout(() => register().catch(() => {})))
}

export function askWorker(request: WorkerRequest): void {
  void workers()?.ready.then(({ active }) => active?.postMessage(request))
}

/**
 * Sends a form from a page that is closing, and says whether it has left. Chromium now and then drops a beacon
 * on its way to a worker, so a worker gets a message instead, and can also keep the change while offline.
 */
export function sendAsPageCloses(url: string, fields: URLSearchParams): boolean {
  const worker = workers()?.controller
  if (!worker) return navigator.sendBeacon(url, fields)
  const form = { url, fields: `${fields}`, userId: document.body.dataset.user ?? '' }
  worker.postMessage({ name: 'post', form } satisfies WorkerRequest)
  return true
}

export function onWorkerEvent(listener: (event: WorkerEvent) => void): void {
  workers()?.addEventListener('message', ({ data }) => listener(data))
}

const syncSoon = (): void => askWorker({ name: 'sync' })

const workers = (): ServiceWorkerContainer | undefined => navigator.serviceWorker

async function register(): Promise<void> {
  const registration = await workers()?.register(href('/sw.js'))
  document.documentElement.toggleAttribute('data-worker', registration !== undefined)
  syncSoon()
}
