import { expect, test } from 'vitest'
import { PASSWORD, startApp } from '../../support/app'
import type { Client } from '../../support/client'
import { nameOf, newDevice, revokePaths, signIn, statusesOf } from './household'

const guess = (client: Client, username: string, times: number) =>
  Promise.all(Array.from({ length: times }, () => signIn(client, username, 'a wrong guess')))

test('a name signs in whatever its case, and a failure does not tell whether it exists', async () => {
  const app = await startApp()
  await app.setUp('Zoë')
  for (const name of ['ZOË', ' zoe\u0308 ']) expect(await nameOf(await newDevice(app, name))).toBe('Zoë')

  const known = await signIn(app.visitor(), 'Zoë', PASSWORD.toUpperCase())
  const unknown = await signIn(app.visitor(), 'Max')
  expect(statusesOf([known, unknown, await signIn(app.visitor(), 'nul\0')])).toEqual([422, 422, 422])
  expect(unknown.text.replace('"Max"', '"Zoë"')).toBe(known.text)
  expect(known.headers['set-cookie']).toBeUndefined()
})

test('ten failures, even side by side, shut a name out for 15 minutes, whether or not it exists', async () => {
  const app = await startApp()
  await app.setUp('ann')
  await app.addUser('ben')
  for (const name of ['ann', 'nobody']) {
    expect(statusesOf(await guess(app.visitor(), name, 12))).toEqual([...Array(10).fill(422), 429, 429])
  }
  expect((await signIn(app.visitor(), 'ben')).status).toBe(303)
  expect((await signIn(app.visitor({ 'X-Forwarded-For': '192.0.2.7' }), 'ann')).status).toBe(429)

  app.setClock('2026-12-16T10:05:00Z')
  expect(await signIn(app.visitor(), 'ANN')).toMatchObject({ status: 429, headers: { 'retry-after': '600' } })
  app.setClock('2026-12-16T10:15:00Z')
  expect((await signIn(app.visitor(), 'ann')).status).toBe(303)
})

test('with TRUST_PROXY the limit follows the address that the proxy saw', async () => {
  const app = await startApp({ TRUST_PROXY: 'true' })
  await app.setUp('ann')
  const from = (addresses: string) => app.visitor({ 'X-Forwarded-For': addresses })
  await guess(from('192.0.2.1'), 'ann', 10)
  for (const addresses of ['192.0.2.1', '192.0.2.99, 192.0.2.1', '192.0.2.1:50123']) {
    expect((await signIn(from(addresses), 'ann')).status, addresses).toBe(429)
  }
  expect((await signIn(from('192.0.2.1, 192.0.2.2'), 'ann')).status).toBe(303)
})

test('signing in returns to the page asked for, on this origin only', async () => {
  const app = await startApp()
  const ann = await app.setUp('ann')
  const visitor = app.visitor()
  const login = (await visitor.get('/search?q=a%26b')).headers.location
  expect((await visitor.htmx('/today').post('/todos')).headers['hx-redirect']).toBe('/login?next=%2Ftoday')
  expect((await visitor.get(login)).text).toMatch(/search(\?q=a%26b|%3Fq%3Da%2526b)/)
  const back = await visitor.post(login, { username: 'ann', password: PASSWORD })
  expect(back.headers.location).toBe('/search?q=a%26b')

  const elsewhere = [
    'https://other.test/',
    '//other.test',
    '/\\other.test',
    '/\t/other.test',
    '/.//other.test',
  ]
  for (const next of [
    ...elsewhere,
    `${app.url}//other.test`,
    `${app.url}@other.test`,
    'javascript:alert(1)',
  ]) {
    expect((await ann.get(`/login?${new URLSearchParams({ next })}`)).headers.location, next).toBe('/')
  }
  const posted = await app
    .visitor()
    .post('/login', { username: 'ann', password: PASSWORD, next: '//other.test' })
  expect(posted.headers.location).toBe('/')
})

test('the cookie is HttpOnly and SameSite, and Secure wherever HTTPS shows', async () => {
  const app = await startApp({ TRUST_PROXY: 'true' })
  await app.setUp('ann')
  const flagsWith = async (headers) =>
    (await signIn(app.visitor(headers), 'ann')).headers['set-cookie'][0].split('; ')
  const plain = await flagsWith({ Host: 'nas.test', Origin: 'http://nas.test' })
  expect(plain).toEqual(expect.arrayContaining(['HttpOnly', 'SameSite=Lax', 'Path=/']))
  expect(plain).not.toContain('Secure')
  expect(await flagsWith({ 'X-Forwarded-Proto': 'https' })).toContain('Secure')
  expect(await flagsWith({ 'X-Forwarded-Proto': 'https, http' })).toContain('Secure')
  expect(await flagsWith({ Host: 'todo.test', Origin: 'https://todo.test' })).toContain('Secure')

  const { me } = await startApp({ PUBLIC_URL: 'https://todo.test', DATABASE_URL: app.databaseUrl })
  expect((await signIn(me, 'ann')).headers['set-cookie'][0]).toContain('; Secure')
})

test('signing out ends that sign-in on the server, even with a double click', async () => {
  const app = await startApp()
  const ann = await app.setUp('ann')
  const phone = await newDevice(app, 'ann')
  const copy = app.visitor({ Cookie: phone.cookie })
  expect(statusesOf(await Promise.all([phone.post('/logout'), phone.post('/logout')]))).toEqual([303, 303])
  expect(phone.cookie).toBe('')
  expect([await nameOf(copy), await nameOf(ann)]).toEqual([null, 'ann'])
})

test('a user sees their devices and ends one', async () => {
  const app = await startApp()
  const ann = await app.setUp('ann')
  const phone = await newDevice(app, 'ann', {
    'User-Agent': 'Mozilla/5.0 (Android 15; Mobile) Firefox/140.0',
  })
  expect((await ann.get('/settings/devices')).text).toContain('Firefox on Android')
  const paths = await revokePaths(ann, 'devices')
  expect(paths).toHaveLength(1)
  expect((await ann.post(paths[0])).status).toBe(303)
  expect([await nameOf(phone), await nameOf(ann)]).toEqual([null, 'ann'])
})

test('a sign-in lasts for 90 days from its last use', async () => {
  const app = await startApp()
  const used = await app.setUp('ann')
  const idle = await newDevice(app, 'ann')
  app.setClock('2027-03-01T10:00:00Z')
  await expect.poll(async () => (await used.get('/settings/devices')).text).toMatch(/used[^<]*Mar/i)
  app.setClock('2027-03-16T10:00:00Z')
  expect([await nameOf(used), await nameOf(idle)]).toEqual(['ann', null])
})
