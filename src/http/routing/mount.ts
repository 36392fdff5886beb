import type { Hono } from 'hono'
import { WrongMethod } from '@/model/errors'
import type { Ctx, Env, Middleware } from '../context'
import type { Route } from './route'
import type { RouteInfo } from './spec'

export interface Entry {
  path: string
  /** A route file's exports, named for methods. */
  routes: Record<string, Route>
  /** From the outermost folder inwards. */
  middleware: Middleware[][]
}

export function describe(table: Entry[]): RouteInfo[] {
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
      const steps = middleware.flat()
      app.on(method, pattern, async (c) => {
        c.set('route', described)
        if (!route) throw wrongMethod(c, methods)
        await run(c, steps, route)
        return c.res
      })
    }
  }
}

/** Hono could be given each step, but its router then works out the parameters again for every one. */
async function run(c: Ctx, steps: Middleware[], route: Route, index = 0): Promise<void> {
  const step = steps[index]
  const answer = await (step ? step(c, () => run(c, steps, route, index + 1)) : route.handle(c))
  if (answer) c.res = answer
}

function wrongMethod(c: Ctx, methods: string[]): WrongMethod {
  c.header('Allow', methods.join(', '))
  return new WrongMethod(`This address takes ${methods.join(' or ')}, not ${c.req.method}.`)
}
