import { Hono } from 'hono'
import { TrieRouter } from 'hono/router/trie-router'
import { msg } from '@/i18n/message'
import type { Ctx, Env } from './http/context'
import { cors } from './http/middleware/cors'
import { observe } from './http/middleware/observe'
import { securityHeaders } from './http/middleware/security-headers'
import { sendAsset } from './http/response/asset'
import { answerError } from './http/response/errors'
import { guarded, mount } from './http/routing/mount'
import { NotFound } from './model/errors'
import { setPhrasebookSource } from './model/quick-add/phrasebook'
import { table } from './routes.gen'
import { storedPhrasebook } from './todos/phrasebooks'

export function createApp(): Hono<Env> {
  setPhrasebookSource(storedPhrasebook)

  // Hono would first try a router that cannot hold both `/lists/new` and `/lists/:id`.
  const app = new Hono<Env>({ strict: false, router: new TrieRouter() })
  app.use(observe, securityHeaders)

  // A route that is not worth a file can be added by hand, here.
  app.get('/robots.txt', (c) => c.text('User-agent: *\nDisallow: /\n'))
  app.get('/favicon.ico', (c) => sendAsset(c, c.env.assets.names['icon-192.png'], 'max-age=86400'))
  app.all('/.well-known/caldav', (c) => c.redirect('/dav/', 301))
  mount(app, table, [cors])

  const nothingHere = (c: Ctx): Promise<Response> =>
    answerError(new NotFound(msg('refusals.request.notFound')), c)
  app.all(
    '/api/*',
    guarded({ path: 'unknown', method: 'ALL', spec: { surface: 'api' } }, [cors], nothingHere),
  )
  app.notFound(nothingHere)
  app.onError(answerError)
  return app
}
