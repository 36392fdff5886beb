import { read, update } from './store'

// What the worker knows of its link to the server. Only requests count, never `navigator.onLine`.

/** A link on which an answer took this long is slow. */
const SLOW_MS = 500
const HEAD_START_MS = 100
/** Loading a page takes the browser longer than swapping one in, which leaves less time to wait. */
const LOAD_HEAD_START_MS = 40

let state: 'fast' | 'slow' | 'down' = 'fast'
let lastAnswerAt = 0
/** The last try to send a change failed, whatever becomes of other requests. */
let isStuck = false

/** What the store says, which is written only when it changes. */
let wasSlow = false

/** Opening the app starts a new worker, which would otherwise wait for a link that is known to be slow. */
export async function recallLink(): Promise<void> {
  wasSlow = (await read('slowLink')) ?? false
  if (wasSlow) state = 'slow'
}

export function noteAnswer(askedAt: number): void {
  lastAnswerAt = Date.now()
  const isSlow = lastAnswerAt - askedAt > SLOW_MS
  state = isSlow ? 'slow' : 'fast'
  if (isSlow !== wasSlow) update('slowLink', () => isSlow || undefined).catch(() => {})
  wasSlow = isSlow
}

/** A request that was lost says nothing about a link that has answered another since. */
export function noteSilence(askedAt: number): void {
  if (lastAnswerAt <= askedAt) state = 'down'
}

export function noteSending(gotThrough: boolean): void {
  isStuck = !gotThrough
}

export const isDown = (): boolean => state === 'down'

export const isOffline = (): boolean => isDown() || isStuck

/** How long the server has before the copy answers in its place. A link that was down may be back. */
export function headStartMs({ mode }: Request): number {
  if (state === 'slow') return 0
  return mode === 'navigate' ? LOAD_HEAD_START_MS : HEAD_START_MS
}
