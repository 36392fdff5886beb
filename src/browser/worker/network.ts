import { href } from '@/routing/href'

/** Leaves time to answer from the copy within three seconds. */
export const PATIENCE_MS = 2400

export const after = (ms: number): Promise<undefined> => new Promise((resolve) => setTimeout(resolve, ms))

/**
 * The server's answer, or undefined when there is none in time. Only failed requests count as offline,
 * never `navigator.onLine`. An error page that lacks our request id is a proxy's, and counts too.
 */
export async function reach(
  send: (signal: AbortSignal) => Promise<Response>,
  patience = PATIENCE_MS,
): Promise<Response | undefined> {
  const giveUp = new AbortController()
  const answer = await Promise.race([send(giveUp.signal).catch(() => undefined), after(patience)])
  if (answer && (answer.status < 500 || answer.headers.has('X-Request-Id'))) return answer
  giveUp.abort()
  return undefined
}

/** For work that may rightly take long: waits for as long as the server answers other requests. */
export async function reachPatiently(request: Request): Promise<Response | undefined> {
  const answer = reach((signal) => fetch(request, { signal }), 300_000)
  const early = await Promise.race([answer.then((answer) => ({ answer })), after(PATIENCE_MS / 3)])
  if (early) return early.answer
  const probe = reach((signal) => fetch(href('/health'), { signal }), (PATIENCE_MS * 2) / 3)
  return Promise.race([answer, probe.then((alive) => alive && answer)])
}
