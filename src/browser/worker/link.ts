// What the worker knows of its link to the server. Only requests count, never `navigator.onLine`.

/** A link on which an answer took this long is slow. */
const SLOW_MS = 500
const HEAD_START_MS = 100

let state: 'fast' | 'slow' | 'down' = 'fast'
let lastAnswerAt = 0
/** The last try to send a change failed, whatever becomes of other requests. */
let isStuck = false

export function noteAnswer(askedAt: number): void {
  lastAnswerAt = Date.now()
  state = lastAnswerAt - askedAt > SLOW_MS ? 'slow' : 'fast'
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
export const headStartMs = (): number => (state === 'slow' ? 0 : HEAD_START_MS)
