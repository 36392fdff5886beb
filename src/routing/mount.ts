import type { Hono, MiddlewareHandler } from 'hono'
import type { Env } from '@/http/context'
import { WrongMethod } from '@/model/errors'
import type { Route } from './route'
import type { Described } from './spec'

export interface Entry {
  path: string
  /** A route file's exports, named for methods. */
  routes: Record<string, Route>
  /** From the outermost folder inwards. */
  middleware: MiddlewareHandler<Env>[][]
}

export function describe(table: Entry[]): Described[] {
  return table.flatMap(({ path, routes }) =>
    Object.entries(routes).map(([method, { spec }]) => ({ path, method, spec })),
  )
}

export function mount(app: Hono<Env>, table: Entry[]): void {
  for (const { path, routes, middleware } of table) {
    const pattern = path.replace(/\*(\w+)/, ':$1{.+}')
    const methods = Object.keys(routes).filter((method) => method !== 'ALL')

    for (const method of [...methods, 'ALL']) {
      const route = routes[method]
      const described = { path, method, spec: route?.spec ?? {} }
      app.on(method, pattern, (c, next) => {
        c.set('route', described)
        if (route) return next()
        c.header('Allow', methods.join(', '))
        throw new WrongMethod(`This address takes ${methods.join(' or ')}, not ${c.req.method}.`)
      })
      if (!route) continue
      for (const handler of [...middleware.flat(), route.handle]) app.on(method, pattern, handler)
    }
  }
}
