import type { Middleware } from '@/http/context'

/** The worker sets its clock by this header, so it must be the one that pages go by. */
const tellTime: Middleware = (c, next) => {
  c.env.outgoing.setHeader('Date', c.env.clock().toUTCString())
  return next()
}

export const middleware: Middleware[] = [tellTime]
