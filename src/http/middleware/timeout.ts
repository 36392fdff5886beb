import type { HTTPException } from 'hono/http-exception'
import { timeout as failAfter } from 'hono/timeout'
import { msg } from '@/i18n/message'
import { Unavailable } from '@/model/errors'
import type { Middleware } from '../context'

export const TIMEOUT_MS = 30_000

const tookTooLong = (): Error => new Unavailable(msg('refusals.request.timedOut'))

// Hono only throws what it is given, though its type asks for its own kind of error.
const limited = failAfter(TIMEOUT_MS, tookTooLong as () => HTTPException)

export const timeout: Middleware = (c, next) => (c.get('route')?.spec.stream ? next() : limited(c, next))
