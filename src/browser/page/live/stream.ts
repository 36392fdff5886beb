import { href } from '@/http/routing/href'
import { newId } from '@/model/ids'
import { here } from '../dom'
import { onSwap } from '../htmx/htmx'
import { askWorker } from '../offline/service-worker'
import { applyUpdate, dropHeldUpdates, refresh, UNREACHABLE } from './updates'

// A browser has six connections for all its tabs. Only visible tabs hold a stream, and of those only
// the three used last. They tell the rest when to refresh.

const MAX_STREAMS = 3
/** The server pings every 20 seconds. */
const LONGEST_SILENCE_MS = 50_000

/** Tabs of the release before may still be open, so these names must stay. */
type TabMessage = { type: 'came' | 'left'; tab: string } | { type: 'changed' | 'alive' }

const newerTabs = new Set<string>()
let tabId: string
let channel: BroadcastChannel

let stream: EventSource | undefined
let followedPage = ''
let lastHeard = 0
let failures = 0
let retry: ReturnType<typeof setTimeout> | undefined

export function startStream(): void {
  tabId = newId()
  channel = new BroadcastChannel('tickbox tabs')
  channel.onmessage = ({ data }) => hearFromTab(data)

  onSwap('done', ({ isNavigation }) => {
    if (followedPage === here() && !isNavigation) return
    dropHeldUpdates()
    takeTurn()
  })
  // Sleep, or a link that drops without a word, leaves a stream open but silent.
  setInterval(() => {
    if (isInUse() && Date.now() - lastHeard > LONGEST_SILENCE_MS) takeTurn()
  }, 2000)
  document.addEventListener('visibilitychange', takeTurn)
  document.addEventListener(UNREACHABLE, () => stream && reconnect())
  addEventListener('online', takeTurn)
  addEventListener('pagehide', () => {
    disconnect()
    tellTabs({ tab: tabId, type: 'left' })
  })
  // A page that the browser kept for Back may belong to a sign-in that has ended.
  addEventListener('pageshow', ({ persisted }) => persisted && location.reload())
  // Not until every module has started, since one may correct the page's address.
  queueMicrotask(takeTurn)
}

const isInUse = (): boolean => !document.hidden && 'asOf' in document.body.dataset

const mustWait = (): boolean => newerTabs.size >= MAX_STREAMS

const tellTabs = (message: TabMessage): void => channel.postMessage(message)

function takeTurn(): void {
  newerTabs.clear()
  tellTabs({ tab: tabId, type: isInUse() ? 'came' : 'left' })
  connect()
}

function hearFromTab(message: TabMessage): void {
  const wasWaiting = mustWait()
  if (message.type === 'came') newerTabs.add(message.tab)
  if (message.type === 'left') newerTabs.delete(message.tab)
  if (wasWaiting !== mustWait()) connect()
  else if (wasWaiting) lastHeard = Date.now()
  if (wasWaiting && message.type === 'changed' && isInUse()) refresh()
}

function connect(): void {
  disconnect()
  followedPage = here()
  lastHeard = Date.now()
  if (!isInUse() || mustWait()) return

  const query = { page: followedPage, asOf: document.body.dataset.asOf }
  stream = new EventSource(href('/events', { query }))
  stream.onopen = () => {
    failures = 0
  }
  stream.onerror = reconnect
  onStreamEvent('message', applyUpdate)
  onStreamEvent('refresh', refresh)
  onStreamEvent('ping')
}

function onStreamEvent(name: string, update?: (data: string) => void): void {
  stream?.addEventListener(name, ({ data }) => {
    lastHeard = Date.now()
    tellTabs({ type: update ? 'changed' : 'alive' })
    if (!update) return
    update(data)
    askWorker({ name: name === 'message' ? 'changed' : 'sync' })
  })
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
