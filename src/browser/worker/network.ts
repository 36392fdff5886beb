import { href } from '@/http/routing/href'
import { noteAnswer, noteSilence } from './link'

/** With no answer for this long the link is down, and not just slow. */
export const PATIENCE_MS = 5000

/** Even a copy that is not quite right is shown within three seconds. */
export const LONGEST_WAIT_MS = 2400

export const delay = (ms: number): Promise<undefined> => new Promise((resolve) => setTimeout(resolve, ms))

/** A proxy's error page, or a hotspot's welcome, lacks our request id. */
export const isOurs = (answer: Response | undefined): answer is Response =>
  answer?.headers.has('X-Request-Id') ?? false

/** A proxy that asks for a sign-in of its own, or refuses a request, must be heard. */
const isGate = ({ type, status }: Response): boolean =>
  type === 'opaqueredirect' || (status > 400 && status < 500 && status !== 404)

/** The server's whole answer, or undefined when there is none in time. */
export async function reach(
  send: (signal: AbortSignal) => Promise<Response>,
  deadline: Promise<undefined> = delay(PATIENCE_MS),
): Promise<Response | undefined> {
  const askedAt = Date.now()
  const giveUp = new AbortController()
  const whole = send(giveUp.signal).then(async (answer) => (await answer.clone().blob()) && answer)
  const answer = await Promise.race([whole.catch(() => undefined), deadline])
  if (answer && (isGate(answer) || isOurs(answer))) {
    noteAnswer(askedAt)
    return answer
  }
  noteSilence(askedAt)
  giveUp.abort()
  return undefined
}

/** For work that may rightly take long: waits for as long as the server answers other requests. */
export async function reachPatiently(request: Request): Promise<Response | undefined> {
  const answer = reach((signal) => fetch(request, { signal }), delay(300_000))
  const early = await Promise.race([answer.then((answer) => ({ answer })), delay(PATIENCE_MS / 3)])
  if (early) return early.answer
  const probe = reach((signal) => fetch(href('/health'), { signal }), delay((PATIENCE_MS * 2) / 3))
  return Promise.race([answer, probe.then((alive) => alive && answer)])
}
