import { randomBytes } from 'node:crypto'
import type { Middleware } from './context'

const processId = randomBytes(4).toString('hex')
let requests = 0

/** Names each request and logs it. The route's pattern stands for the URL, which can hold searches and secrets. */
export const observe: Middleware = async (c, next) => {
  const started = performance.now()
  const id = `${processId}-${(++requests).toString(36)}`
  c.set('requestId', id)
  c.env.outgoing.setHeader('X-Request-Id', id)
  await next()

  const { headersSent, statusCode } = c.env.outgoing
  const status = headersSent ? statusCode : c.res.status
  const ms = Math.round((performance.now() - started) * 10) / 10
  c.env.log.info(
    { id, method: c.req.method, route: c.get('route')?.path ?? 'unknown', status, ms },
    'request',
  )
}
