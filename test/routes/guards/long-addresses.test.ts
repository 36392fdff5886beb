import { expect, test } from 'vitest'
import { PASSWORD, startApp } from '../../support/app'

/** What nginx allows for all of an answer's headers, unless it is told otherwise. */
const PROXY_BUFFER = 4096

const headerBytes = ({ headers }) => Buffer.byteLength(JSON.stringify(headers))

test.for([200, 450, 490, 1300, 2600])(
  'no answer outgrows a proxy for an address with %i spaces',
  async (spaces) => {
    const app = await startApp()
    const me = await app.setUp('ana')
    const todo = await me.add('🧺'.repeat(400))
    const long = `/search?q=${'%20'.repeat(spaces)}x`
    const visitor = app.visitor()

    const keeping = [
      await visitor.get(long),
      await visitor.with({ Referer: app.url + long }).post(`/todos/${todo.id}/complete`),
      await app.visitor().post('/login', { username: 'ana', password: PASSWORD, next: long }),
      await me.get(`/login?next=${encodeURIComponent(long)}`),
      await me.post(`/todos/${todo.id}/delete`, { from: long }),
    ]
    for (const { headers, text } of keeping)
      expect(
        headers.location?.replace(/^\/login\?next=(.*)/, (_, next) => decodeURIComponent(next)) ?? text,
      ).toContain(long)

    const throughHtmx = [
      await visitor.htmx(long).post('/todos'),
      await me.htmx(long).post('/settings/time-zone', { timeZone: 'UTC' }),
    ]
    expect(throughHtmx.map(({ status }) => status)).toEqual([401, 303])
    for (const answer of [...keeping, ...throughHtmx]) expect(headerBytes(answer)).toBeLessThan(PROXY_BUFFER)
  },
)

test('signing in never leads to another site, however long its address', async () => {
  const app = await startApp()
  await app.setUp('ana')
  const next = `//elsewhere.invalid/${'x'.repeat(5000)}`
  const { headers } = await app.visitor().post('/login', { username: 'ana', password: PASSWORD, next })
  expect(headers.location).toBe('/')
})
