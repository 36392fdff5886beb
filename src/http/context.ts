import type { HttpBindings } from '@hono/node-server'
import type { Context } from 'hono'
import type { Identity } from '@/accounts/identify'
import type { Config } from '@/config'
import type { Actor } from '@/db/actor'
import type { Database } from '@/db/database'
import { msg } from '@/i18n/message'
import type { Hub } from '@/live/hub'
import type { Log } from '@/log'
import { SignedOut } from '@/model/errors'
import type { Courier } from '@/notifications/delivery/courier'
import type { Metrics } from '@/operations/metrics'
import type { Assets } from './assets'
import type { PageCache } from './page-cache'
import type { RouteInfo, Surface } from './routing/spec'

/** What a running Tickbox is made of. `server.ts` puts it together. */
export interface Services {
  config: Config
  db: Database
  clock: () => Date
  log: Log
  /** Only when `METRICS_TOKEN` is set. */
  metrics: Metrics | undefined
  hub: Hub
  courier: Courier
  assets: Assets
  pages: PageCache
  routes: RouteInfo[]
}

export interface Env {
  Bindings: HttpBindings & Services
  Variables: {
    requestId: string
    route?: RouteInfo
    identity?: Identity
    /** Who reads an answer that needs no sign-in. It decides the language, and allows nothing. */
    reader?: Actor['user']
    /** A posted form as it came, so that an error page can hand its text back. */
    form?: Record<string, string | string[]>
  }
}

export type Ctx = Context<Env>
export type Handler = (c: Ctx) => Promise<Response>

/** A step before a route's handler. It answers by itself, or returns the answer of `next()`. */
export type Middleware = (c: Ctx, next: () => Promise<Response>) => Promise<Response>

/** A request's header, by its name in lower case. Node has parsed them already, which `c.req.header` does again. */
export const header = (c: Ctx, name: string): string | undefined => c.env.incoming.headers[name]?.toString()

export const surfaceOf = (c: Ctx): Surface => c.get('route')?.spec.surface ?? 'page'

const SAFE_METHODS: Record<Surface, string[]> = {
  page: ['GET', 'HEAD', 'OPTIONS'],
  api: ['GET', 'HEAD', 'OPTIONS'],
  dav: ['GET', 'HEAD', 'OPTIONS', 'PROPFIND', 'REPORT'],
}

export const isWrite = (c: Ctx): boolean => !SAFE_METHODS[surfaceOf(c)].includes(c.req.method)

export function actorOf(c: Ctx): Actor {
  const actor = c.get('identity')?.actor
  if (!actor) throw new SignedOut(msg('refusals.signIn.required'))
  return actor
}
