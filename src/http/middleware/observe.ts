import { randomBytes } from 'node:crypto'
import type { MiddlewareHandler } from 'hono'
import type { Env } from '../context'

const processId = randomBytes(4).toString('hex')
let requests = 0

/** Names, logs and counts each request. Its route's pattern stands for the URL, which can hold secrets. */
export const observe: MiddlewareHandler<Env> = async (c, next) => {
  const started = performance.now()
  const id = `${processId}-${(++requests).toString(36)}`
  c.set('requestId', id)
  c.env.outgoing.setHeader('X-Request-Id', id)
  await next()

  const { headersSent, statusCode } = c.env.outgoing
  const status = headersSent ? statusCode : c.res.status
  const { method } = c.req
  const route = c.get('route')?.path ?? 'unknown'
  const ms = performance.now() - started
  c.env.metrics?.countRequest({ method, route, status }, ms / 1000)
  c.env.log.info({ id, method, route, status, ms: Math.round(ms * 10) / 10 }, 'request')
}
