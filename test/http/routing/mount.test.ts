import { Hono } from 'hono'
import { expect, test } from 'vitest'
import * as z from 'zod'
import { href } from '@/http/routing/href'
import { type Entry, mount } from '@/http/routing/mount'
import { route } from '@/http/routing/route'

function serve(...entries: Omit<Entry, 'middleware'>[]) {
  const app = new Hono()
  app.get('/by-hand', (c) => c.text('by hand'))
  mount(
    app,
    entries.map((entry) => ({ middleware: [], ...entry })),
  )
  app.onError((error, c) => c.text(error.message, error.status ?? 500))
  return async (path: string, method = 'GET') => {
    const answer = await app.request(path, { method })
    return `${answer.status} ${await answer.text()}`
  }
}

const saying = (text: string) => route({}, (c) => c.text(text))

test('a named method wins over ALL, and a route added by hand stands beside them', async () => {
  const ask = serve(
    { path: '/some', routes: { GET: saying('get'), PUT: saying('put') } },
    { path: '/:any', routes: { ALL: saying('all'), GET: saying('get') } },
  )
  expect([await ask('/a'), await ask('/a', 'DELETE'), await ask('/by-hand')]).toEqual([
    '200 get',
    '200 all',
    '200 by hand',
  ])
  expect(await ask('/some', 'POST')).toBe('405 This address takes GET or PUT, not POST.')
})

test('a handler gets checked parameters and query, and links to itself with one value changed', async () => {
  const GET = route(
    {
      params: z.object({ id: z.coerce.number(), rest: z.string() }),
      query: z.object({ n: z.coerce.number() }),
    },
    (c, { params, query, self }) =>
      c.text(
        `${params.rest} ${self({ params: { id: params.id + 1 } })} ${self({ query: { n: query.n + 1 } })}`,
      ),
  )
  const ask = serve({ path: '/:id/*rest', routes: { GET } })
  expect(await ask('/1/a%20b/c?n=5&x%26=%23')).toBe(
    '200 a b/c /2/a%20b/c?n=5&x%26=%23 /1/a%20b/c?n=6&x%26=%23',
  )
  expect([await ask('/x/a?n=5'), await ask('/1/a?n=x')]).toEqual([
    expect.stringMatching(/^404/),
    '400 n must be a number.',
  ])
})

test("middleware runs from the outside in, and reads the route's properties", async () => {
  const seen: string[] = []
  const note = (name: string) => (c, next) => {
    seen.push(`${name} ${c.get('route').spec.access}`)
    return next()
  }
  const routes = { GET: route({ access: 'admin' }, (c) => c.text('in')) }
  const ask = serve({ path: '/', routes, middleware: [[note('outer')], [note('inner')]] })
  expect([await ask('/'), seen]).toEqual(['200 in', ['outer admin', 'inner admin']])
})

test('href encodes parameters, query and fragment', () => {
  const extras = { query: { q: 'a&b', none: undefined, n: 0 }, fragment: 'é' }
  expect(href('/tags/:name', { name: 'a/b?' }, extras)).toBe('/tags/a%2Fb%3F?q=a%26b&n=0#%C3%A9')
  expect(href('/assets/*path', { path: 'a b/c' })).toBe('/assets/a%20b/c')
  expect(href('/search', { query: {} })).toBe('/search')
})
