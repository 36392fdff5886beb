import { Hono } from 'hono'
import type { Env } from './http/context'
import { cors } from './http/middleware/cross-site'
import { observe } from './http/middleware/observe'
import { securityHeaders } from './http/middleware/security-headers'
import { answerError } from './http/response/errors'
import { mount } from './http/routing/mount'
import { NotFound } from './model/errors'
import { table } from './routes.gen'

export function createApp(): Hono<Env> {
  const app = new Hono<Env>({ strict: false })
  app.use(observe, securityHeaders, cors)

  // A route that is not worth a file can be added by hand, here.
  app.get('/robots.txt', (c) => c.text('User-agent: *\nDisallow: /\n'))
  app.get('/favicon.ico', (c) => c.env.assets.send(c, c.env.assets.names['icon-192.png'], 'max-age=86400'))
  mount(app, table)

  app.notFound((c) => answerError(new NotFound('There is nothing at this address.'), c))
  app.onError(answerError)
  return app
}
