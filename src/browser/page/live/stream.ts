import { href } from '@/http/routing/href'
import { newId } from '@/model/ids'
import { here } from '../dom'
import { on } from '../htmx/htmx'
import { syncSoon } from '../offline/service-worker'
import { apply, forgetUpdates, refresh } from './updates'

// A browser has six connections for all its tabs. Only visible tabs hold a stream, and of those only
// the three used last. They tell the rest when to refresh.

const MOST_STREAMS = 3
/** The server pings every 20 seconds. */
const LONGEST_SILENCE_MS = 50_000

const tab = newId()
const tabs = new BroadcastChannel('tickbox tabs')
const newerTabs = new Set<string>()

let stream: EventSource | undefined
let followed = ''
let lastHeard = Date.now()
let failures = 0
let retry: ReturnType<typeof setTimeout> | undefined

const isInUse = (): boolean => !document.hidden && 'asOf' in document.body.dataset

function connect(): void {
  disconnect()
  followed = here()
  lastHeard = Date.now()
  if (!isInUse() || newerTabs.size >= MOST_STREAMS) return

  stream = new EventSource(href('/events', { query: { page: followed, asOf: document.body.dataset.asOf } }))
  stream.onopen = () => {
    failures = 0
  }
  stream.onerror = reconnect
  const hear = (name: string, act?: (data: string) => void): void =>
    stream?.addEventListener(name, ({ data }) => {
      lastHeard = Date.now()
      tabs.postMessage({ news: act ? 'changed' : 'alive' })
      act?.(data)
      if (act) syncSoon()
    })
  hear('message', apply)
  hear('refresh', refresh)
  hear('ping')
}

function disconnect(): void {
  clearTimeout(retry)
  stream?.close()
  stream = undefined
}

/** EventSource gives up for good after a 502, so retrying is done here. */
function reconnect(): void {
  disconnect()
  const wait = Math.min(250 * 2 ** failures++, 3000)
  retry = setTimeout(
    () => {
      // A stream cannot tell why it failed. Asking for the page finds out whether the sign-in has ended.
      if (isInUse()) refresh()
      connect()
    },
    wait * (1 + Math.random() / 2),
  )
}

function takeTurn(): void {
  newerTabs.clear()
  tabs.postMessage({ tab, news: isInUse() ? 'came' : 'left' })
  connect()
}

tabs.onmessage = ({ data }) => {
  const wasWaiting = newerTabs.size >= MOST_STREAMS
  if (data.news === 'came') newerTabs.add(data.tab)
  if (data.news === 'left') newerTabs.delete(data.tab)
  if (wasWaiting !== newerTabs.size >= MOST_STREAMS) connect()
  else if (wasWaiting) lastHeard = Date.now()
  if (wasWaiting && data.news === 'changed' && isInUse()) refresh()
}

on('finally:swap', ({ swap }) => {
  if (followed === here() && !swap.startsWith('outerSync')) return
  forgetUpdates()
  takeTurn()
})

// Sleep, or a link that drops without a word, leaves a stream open but silent.
setInterval(() => {
  if (isInUse() && Date.now() - lastHeard > LONGEST_SILENCE_MS) takeTurn()
}, 2000)

document.addEventListener('visibilitychange', takeTurn)
document.addEventListener('tickbox:unreachable', () => stream && reconnect())
addEventListener('online', takeTurn)
addEventListener('pagehide', () => {
  disconnect()
  tabs.postMessage({ tab, news: 'left' })
})
// A page that the browser kept for Back may belong to a sign-in that has ended.
addEventListener('pageshow', ({ persisted }) => persisted && location.reload())
takeTurn()
