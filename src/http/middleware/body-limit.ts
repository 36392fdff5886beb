import { header, type Middleware } from '../context'
import { limitOf, tooLarge } from '../request/body'

/** Refuses a body that says it is too large, before any of it is read. Hono's own would buffer an upload here. */
export const limitBody: Middleware = (c, next) => {
  if (Number(header(c, 'content-length')) > limitOf(c)) throw tooLarge(c)
  return next()
}
