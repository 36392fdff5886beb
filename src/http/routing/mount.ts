import type { Hono } from 'hono'
import { msg, type Text } from '@/i18n/message'
import { WrongMethod } from '@/model/errors'
import type { Ctx, Env, Handler, Middleware } from '../context'
import type { Route } from './route'
import type { RouteInfo } from './spec'

export interface Entry {
  path: string
  /** A route file's exports, named for methods. */
  routes: Record<string, Route>
  /** From the outermost folder inwards. */
  middleware: Middleware[][]
}

export function listRoutes(table: Entry[]): RouteInfo[] {
  return table.flatMap(({ path, routes }) =>
    Object.entries(routes).map(([method, { spec }]) => ({ path, method, spec })),
  )
}

/** Joins a route's middleware to its handler. Hono would match each of them by itself, for every request. */
export function guarded(route: RouteInfo, middleware: Middleware[], handle: Handler): Handler {
  const run = middleware.reduceRight<Handler>((next, step) => (c) => step(c, () => next(c)), handle)
  return (c) => {
    c.set('route', route)
    return run(c)
  }
}

/** `first` runs once the route is known, also for a method that the route does not take. */
export function mount(app: Hono<Env>, table: Entry[], first: Middleware[] = []): void {
  for (const { path, routes, middleware } of table) {
    const pattern = path.replace(/\*(\w+)/, ':$1{.+}')
    const methods = Object.keys(routes).filter((method) => method !== 'ALL')
    const surface = Object.values(routes)[0]?.spec.surface

    for (const method of [...methods, 'ALL']) {
      const route = routes[method]
      const info = { path, method, spec: route?.spec ?? { surface } }
      const handler = route
        ? guarded(info, [...first, ...middleware.flat()], route.handle)
        : guarded(info, first, (c) => refuseMethod(c, methods))
      app.on(method, pattern, handler)
    }
  }
}

function refuseMethod(c: Ctx, methods: string[]): never {
  c.header('Allow', methods.join(', '))
  const choices: Text[] = methods
  const allowed = choices.reduce((first, second) => msg('errors.either', { first, second }))
  throw new WrongMethod(msg('refusals.request.wrongMethod', { allowed, method: c.req.method }))
}
