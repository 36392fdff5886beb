import { href } from '@/http/routing/href'
import type { PushState } from '@/model/push'
import { find, findAll, here, listen } from '../dom'
import { morphTo, onSwap } from '../htmx/htmx'
import { noteEndpoint, sentEndpoint } from './push-memory'

// Turns Web Push on for this device, and keeps the server's copy of its subscription current.

export function startPush(): void {
  listen('click', '#push-device button', () => turnOn().then(show, () => show('failed')))
  onSwap('after', () => find('#push-device') && check())
  check()
}

function check(): void {
  const obstacle = obstacleHere()
  if (obstacle) show(obstacle)
  else if (sentEndpoint()) renew().then(show, () => show('off'))
  else show('off')
}

function obstacleHere(): PushState | undefined {
  if (!isSecureContext) return 'insecure'
  if (!('PushManager' in window && 'Notification' in window && navigator.serviceWorker)) {
    // Only Apple's browsers have `standalone`, and only its phones and tablets have touch.
    const isIosTab = 'standalone' in navigator && !navigator.standalone && navigator.maxTouchPoints > 0
    return isIosTab ? 'install' : 'unsupported'
  }
  return Notification.permission === 'denied' ? 'denied' : undefined
}

function show(state: PushState): void {
  for (const part of findAll('#push-device [data-when]'))
    part.hidden = !part.dataset.when?.split(' ').includes(state)
}

async function turnOn(): Promise<PushState> {
  // Safari only asks if this comes straight after the click.
  const permission = await Notification.requestPermission()
  if (permission !== 'granted') return permission === 'denied' ? 'denied' : 'off'
  // An earlier subscription may be dead, someone else's, or for another database's key.
  await (await current())?.unsubscribe()
  const subscription = await subscribe()
  const answer = await post(href('/api/channels'), { kind: 'push', subscription })
  if (!answer.ok) return 'failed'
  noteEndpoint(subscription.endpoint)
  morphTo(here(), {})
  return 'on'
}

async function renew(): Promise<PushState> {
  const subscription = (await current()) ?? (await subscribe())
  const answer = await post(href('/api/push/renew'), { replaces: sentEndpoint(), subscription })
  if (answer.ok) noteEndpoint(subscription.endpoint)
  // The channel was removed, or it is not this user's, and then its messages must stop coming here.
  if (answer.status === 404) {
    noteEndpoint('')
    await subscription.unsubscribe()
  }
  return answer.ok ? 'on' : 'off'
}

async function pushManager(): Promise<PushManager> {
  // Unlike `ready`, this fails if the browser refuses the worker.
  await navigator.serviceWorker.register(href('/sw.js'))
  return (await navigator.serviceWorker.ready).pushManager
}

const current = async (): Promise<PushSubscription | null> => (await pushManager()).getSubscription()

async function subscribe(): Promise<PushSubscription> {
  const { publicKey } = await (await post(href('/api/push/key'), {})).json()
  return (await pushManager()).subscribe({ userVisibleOnly: true, applicationServerKey: publicKey })
}

function post(path: string, json: object): Promise<Response> {
  const headers = { 'Content-Type': 'application/json', 'Tickbox-User': document.body.dataset.user ?? '' }
  return fetch(path, { method: 'POST', headers, body: JSON.stringify(json) })
}
