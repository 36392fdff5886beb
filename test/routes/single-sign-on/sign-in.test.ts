import { expect, test } from 'vitest'
import { PASSWORD, withToken } from '../../support/app'
import {
  callbackFor,
  providerLinkOn,
  startWithProvider,
  viaLinkOn,
  viaProvider,
} from '../../support/identity-provider'
import { invite, nameOf } from '../accounts/household'

async function start(variables: Record<string, string> = {}) {
  const { app, provider } = await startWithProvider(variables)
  return { app, provider, ann: await app.setUp('ann') }
}

const OPEN = { OIDC_SIGNUP: 'true' }

test('a new person signs in from a link, comes back to their page, and is the same user next time', async () => {
  const { app, provider, ann } = await start(OPEN)
  const bea = app.visitor({ 'Accept-Language': 'de' })
  const login = (await bea.get('/upcoming?view=week')).headers.location
  expect((await viaLinkOn(bea, login, 'bea')).headers.location).toBe('/upcoming?view=week')
  expect((await bea.get('/')).text).toContain('data-unsettled')
  expect((await bea.api('GET', '/me')).json.language).toBe('de')

  provider.people.bea = { preferred_username: 'renamed' }
  const later = app.visitor()
  await viaProvider(later, 'bea')
  expect(await nameOf(later)).toBe('bea')
  expect((await ann.api('GET', '/users')).json).toMatchObject([{ admin: true }, { admin: false }])
})

test('the request carries PKCE, state and nonce, and its cookie survives the way back', async () => {
  const { app } = await start()
  const { headers } = await app.visitor().get('/login/oidc')
  expect(Object.fromEntries(new URL(headers.location).searchParams)).toMatchObject({
    response_type: 'code',
    code_challenge_method: 'S256',
    state: expect.stringMatching(/^[\w-]{43}$/),
    nonce: expect.stringMatching(/^[\w-]{43}$/),
  })
  expect(headers['set-cookie'][0]).toMatch(/Path=\/login\/oidc; HttpOnly; SameSite=Lax$/)
})

test('a matching name or e-mail gives nobody an account, and any name becomes a username', async () => {
  const { app, provider } = await start(OPEN)
  const cases = [
    [{ preferred_username: 'ANN', email: 'ann@example.com', email_verified: true }, 'ANN-2'],
    [{ email: 'ann@example.org', email_verified: false }, 'ann-3'],
    [{ name: ' Zoë  O’Neil ' }, 'Zoë-ONeil'],
    [{ preferred_username: '🙂', name: '王芳' }, '王芳'],
    [{ preferred_username: '_a\u200dn\u0000n' }, 'ann-4'],
    [{ preferred_username: 'x'.repeat(300) }, 'x'.repeat(56)],
    [{ preferred_username: 7 }, 'user'],
    [{}, 'user-2'],
  ] as const
  for (const [index, [claims, username]] of cases.entries()) {
    provider.people[`person${index}`] = claims
    const person = app.visitor()
    await viaProvider(person, `person${index}`)
    expect(await nameOf(person)).toBe(username)
  }
})

test.for(['invite', 'open'])(
  'with SIGNUP=%s, a stranger needs an invite, which works once',
  async (SIGNUP) => {
    const { app, ann } = await start({ SIGNUP })
    const [bea, cal] = [app.visitor(), app.visitor()]
    const refusal = await viaProvider(bea, 'bea')
    expect([refusal.status, await nameOf(bea)]).toEqual([403, null])
    expect(refusal.text).toContain('ask the admin for an invite')

    const list = await ann.addList('Chores')
    const { path } = await invite(ann, list.id, 'viewer')
    const late = await callbackFor(cal, 'cal', await providerLinkOn(cal, path))
    expect((await viaLinkOn(bea, path, 'bea')).headers.location).toBe(`/lists/${list.id}`)
    expect((await bea.api('GET', `/lists/${list.id}`)).json.role).toBe('viewer')
    expect((await cal.get(late)).status).toBe(404)
    expect((await ann.api('GET', '/users')).json).toHaveLength(2)
  },
)

test('with SIGNUP=closed an invite makes no account, and a user comes back to it', async () => {
  const { app, ann } = await start({ SIGNUP: 'closed' })
  const { path } = await invite(ann, (await ann.addList('Chores')).id)
  expect((await viaLinkOn(app.visitor(), path, 'bea')).status).toBe(403)
  await viaLinkOn(await app.addUser('ben'), '/settings', 'ben')
  expect((await viaLinkOn(app.visitor(), path, 'ben')).headers.location).toBe(path)
})

test('a disabled user stays out until they are enabled', async () => {
  const { app, ann } = await start(OPEN)
  const bea = app.visitor()
  await viaProvider(bea, 'bea')
  const { id } = (await bea.api('GET', '/me')).json
  await ann.post(`/admin/users/${id}`, { disabled: 'true' })
  expect((await viaProvider(bea, 'bea')).text).toContain('That account is disabled.')
  expect(await nameOf(bea)).toBe(null)
  await ann.post(`/admin/users/${id}`, { disabled: 'false' })
  await viaProvider(bea, 'bea')
  expect(await nameOf(bea)).toBe('bea')
})

test('only the set-up link makes an admin, who keeps the todos, and local mode ends', async () => {
  const { app } = await startWithProvider(OPEN)
  await app.me.add('From before')
  for (const query of ['', '?next=/setup', '?next=/setup%3Ftoken=guess']) {
    expect((await app.me.get(`/login/oidc${query}`)).status).toBe(403)
  }
  const elsewhere = app.visitor({ 'X-Forwarded-For': '192.0.2.7' })
  await viaProvider(elsewhere, 'ann', await providerLinkOn(app.me, '/setup'))
  expect(await elsewhere.titles()).toEqual(['From before'])
  expect((await elsewhere.api('GET', '/users')).json).toMatchObject([{ username: 'ann', admin: true }])
  expect((await app.me.api('GET', '/me')).status).toBe(401)
})

test('two tabs can each finish their own sign-in, and abandoned ones do not pile up', async () => {
  const { app } = await start(OPEN)
  const bea = app.visitor()
  for (let tries = 0; tries < 5; tries++) await bea.get(`/login/oidc?next=/search%3Fq=${'a'.repeat(1400)}`)
  expect(bea.cookie.length).toBeLessThan(4200)
  const first = await callbackFor(bea, 'bea', '/login/oidc?next=/today')
  const second = await callbackFor(bea, 'bea', '/login/oidc?next=/trash')
  expect((await bea.get(second)).headers.location).toBe('/trash')
  expect((await bea.get(first)).headers.location).toBe('/today')
})

test('a callback works once, for half an hour, in the browser that began it', async () => {
  const { app } = await start(OPEN)
  const [bea, other] = [app.visitor(), app.visitor()]
  const callback = await callbackFor(bea, 'bea')
  const withSameCookie = app.visitor({ Cookie: bea.cookie })
  await other.get('/login/oidc')
  const refusals = [await other.get(callback), await other.get('/login/oidc/callback?state=%0A;')]
  expect((await bea.get(callback)).status).toBe(303)
  refusals.push(await bea.get(callback), await withSameCookie.get(callback))
  const slow = await callbackFor(other, 'cal')
  app.setClock('2026-12-16T10:31:00.000Z')
  refusals.push(await other.get(slow))
  for (const { status, text, headers } of refusals) {
    expect([status, text]).toEqual([403, expect.stringContaining('This sign-in has expired')])
    expect(`${headers['set-cookie']}`).not.toContain('tickbox_session')
  }
})

test('a sign-in never leads on to another site', async () => {
  const { app } = await start(OPEN)
  for (const next of ['https://example.com/', '//example.com', '/\\example.com', '/.//example.com']) {
    const link = `/login/oidc?${new URLSearchParams({ next })}`
    expect((await viaProvider(app.visitor(), 'bea', link)).headers.location).toBe('/')
  }
})

test('signing in over someone else ends their sign-in, and no other site can start that', async () => {
  const { app, ann } = await start(OPEN)
  const annsCookie = app.visitor({ Cookie: ann.cookie })
  expect((await ann.with({ 'Sec-Fetch-Site': 'cross-site' }).get('/login/oidc')).headers.location).toBe('/')
  await viaProvider(ann, 'bea')
  expect([await nameOf(ann), await nameOf(annsCookie)]).toEqual(['bea', null])
})

test('with passwords off, no form takes one, tokens work, and signing out stays out', async () => {
  const { app } = await startWithProvider({ PASSWORD_LOGIN: 'false', SIGNUP: 'open' })
  const login = { username: 'ben', password: PASSWORD }
  const [ann, ben] = [app.me, app.visitor()]
  expect((await ann.get('/setup')).text).not.toContain('type="password"')
  expect((await ann.post('/setup', login)).status).toBe(403)
  await viaLinkOn(ann, '/setup', 'ann')
  await ann.created('/users', login)
  const { path } = await invite(ann, (await ann.addList('Chores')).id)
  for (const page of ['/login', '/signup', path]) {
    expect((await ben.get(page)).text).not.toContain('type="password"')
    expect((await ben.post(page, login)).text).toContain('Passwords are turned off')
  }
  expect(await nameOf(ben)).toBe(null)

  const script = await withToken(ann)
  expect(await nameOf(script)).toBe('ann')
  const phone = app.visitor({ Authorization: `Basic ${btoa(`ann:${script.token}`)}`, Depth: '0' })
  expect((await phone.send('PROPFIND', '/dav/')).status).toBe(207)
  expect((await ann.get((await ann.post('/logout')).headers.location)).status).toBe(200)
})
