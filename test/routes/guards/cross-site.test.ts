import { expect, test } from 'vitest'
import { startApp, withToken } from '../../support/app'

const APP = 'https://app.test'

test('a write passes from our own pages and from curl, and from no other site or origin', async () => {
  const { me, url } = await startApp()
  await me.post('/setup', { username: 'ann', password: 'a long password' })
  const cases: [Record<string, string>, boolean][] = [
    [{}, true],
    [{ 'Sec-Fetch-Site': 'same-origin', Origin: 'https://behind-a-proxy.test' }, true],
    [{ 'Sec-Fetch-Site': 'none' }, true],
    [{ Origin: url }, true],
    [{ Host: 'nas.test:3000', Origin: 'http://nas.test:3000' }, true],
    [{ Host: 'todo.test', Origin: 'https://todo.test' }, true],
    [{ 'Sec-Fetch-Site': 'cross-site', Origin: url }, false],
    [{ 'Sec-Fetch-Site': 'same-site' }, false],
    [{ Origin: 'null' }, false],
    [{ Origin: 'http://localhost:1' }, false],
    [{ Origin: `${url}.other.test` }, false],
  ]
  for (const [headers, passes] of cases) {
    const page = await me.with(headers).post('/todos', { title: 'By form' })
    const api = await me.with(headers).api('POST', '/todos', { title: 'By JSON' })
    expect([page.status, api.status], JSON.stringify(headers)).toEqual(passes ? [303, 201] : [403, 403])
  }
  expect(await me.todos()).toHaveLength(2 * cases.filter(([, passes]) => passes).length)
  expect((await me.with({ 'Sec-Fetch-Site': 'cross-site' }).get('/')).status).toBe(200)
})

test('behind a TLS proxy the public origin is ours, and its plain-HTTP twin is not', async () => {
  const { me } = await startApp({ PUBLIC_URL: 'https://todo.test' })
  const signOutWith = async (headers) => (await me.with(headers).post('/logout')).status
  expect(await signOutWith({ Origin: 'https://todo.test' })).toBe(303)
  expect(await signOutWith({ Host: 'todo.test', Origin: 'https://todo.test' })).toBe(303)
  expect(await signOutWith({ Host: 'todo.test', Origin: 'http://todo.test' })).toBe(403)
  expect((await me.get('/health')).headers['strict-transport-security']).toMatch(/^max-age=\d+$/)
})

test('a listed origin may call the API with a token, and never with the cookie', async () => {
  const app = await startApp({ CORS_ORIGINS: APP })
  const ann = await app.setUp()
  const script = await withToken(ann)
  const fromApp = { Origin: APP, 'Sec-Fetch-Site': 'cross-site' }

  const preflight = await app.visitor(fromApp).api('OPTIONS', '/todos')
  expect(preflight).toMatchObject({ status: 204, headers: { 'access-control-allow-origin': APP } })
  expect(preflight.headers['access-control-allow-headers']).toMatch(/Authorization.*If-Match.*X-API-Key/)
  const added = await script.with(fromApp).api('POST', '/todos', { title: 'From the app' })
  expect(added).toMatchObject({ status: 201, headers: { 'access-control-allow-origin': APP } })
  expect(added.headers['access-control-expose-headers']).toMatch(/ETag, Link, Location/)
  expect(added.headers.vary).toContain('Origin')
  expect(added.headers['access-control-allow-credentials']).toBeUndefined()

  expect((await ann.with(fromApp).get('/api/todos')).status).toBe(403)
  expect((await ann.with({ ...fromApp, 'X-API-Key': 'made-up' }).get('/api/todos')).status).toBe(401)
  expect(
    (await ann.with({ ...fromApp, 'X-API-Key': script.token }).post('/todos', { title: 'x' })).status,
  ).toBe(403)
  expect((await ann.with(fromApp).get('/')).headers['access-control-allow-origin']).toBeUndefined()

  const unlisted = await script.with({ Origin: 'https://other.test' }).api('POST', '/todos', { title: 'x' })
  expect(unlisted.status).toBe(403)
  expect(unlisted.headers['access-control-allow-origin']).toBeUndefined()
})

test('listing every origin does not open local mode to them', async () => {
  const { me } = await startApp({ CORS_ORIGINS: '*' })
  expect((await me.with({ Origin: APP }).get('/api/todos')).status).toBe(403)
  expect((await me.with({ Origin: APP, 'X-API-Key': '' }).get('/api/todos')).status).toBe(403)
  expect((await me.with({ Origin: APP, Authorization: 'Bearer made-up' }).get('/api/todos')).status).toBe(401)
})

test('pages, JSON, redirects and errors all carry the security headers, and are not stored', async () => {
  const { me } = await startApp()
  const answers = [
    await me.get('/'),
    await me.get('/api/todos'),
    await me.get('/nowhere'),
    await me.post('/todos', { title: 'Milk' }),
    await me.send('PUT', '/login'),
    await me.with({ Host: 'todo.test' }).get('/'),
  ]
  expect(answers.map(({ status }) => status)).toEqual([200, 200, 404, 303, 405, 403])
  for (const { headers } of answers) {
    expect(headers).toMatchObject({
      'x-content-type-options': 'nosniff',
      'x-frame-options': 'DENY',
      'referrer-policy': 'same-origin',
      'cache-control': 'no-store',
    })
    expect(headers['content-security-policy']).toMatch(/^default-src 'self';.*frame-ancestors 'none'/)
    expect(headers['content-security-policy']).not.toContain('unsafe')
    expect(headers['strict-transport-security']).toBeUndefined()
  }
})
