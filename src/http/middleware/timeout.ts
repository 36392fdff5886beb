import type { HTTPException } from 'hono/http-exception'
import { timeout as failAfter } from 'hono/timeout'
import { Unavailable } from '@/model/errors'
import type { Middleware } from '../context'

export const TIMEOUT_MS = 30_000

const tookTooLong = (): Error =>
  new Unavailable('That took too long. Check whether it went through, then try again.')

// Hono only throws what it is given, though its type asks for its own kind of error.
const limited = failAfter(TIMEOUT_MS, tookTooLong as () => HTTPException)

export const timeout: Middleware = (c, next) => (c.get('route')?.spec.stream ? next() : limited(c, next))
