import { expect, test } from 'vitest'
import { readConfig } from '@/config'
import { startApp } from '../../support/app'
import {
  CLIENT_ID,
  CLIENT_SECRET,
  callbackFor,
  type IdentityProvider,
  startProvider,
  startWithProvider,
  viaProvider,
} from '../../support/identity-provider'
import { nameOf } from '../accounts/household'

async function start(variables = {}, options = {}) {
  const { app, provider } = await startWithProvider({ OIDC_SIGNUP: 'true', ...variables }, options)
  await app.setUp()
  return { app, provider, bea: app.visitor() }
}

const CLIENT = { OIDC_ISSUER: 'https://id.example.com', OIDC_CLIENT_ID: 'a', OIDC_CLIENT_SECRET: 'b' }

test.for([
  [{ ...CLIENT, OIDC_ISSUER: '' }, 'OIDC_ISSUER must be set too'],
  [{ ...CLIENT, OIDC_CLIENT_ID: '' }, 'OIDC_CLIENT_ID must be set too'],
  [{ ...CLIENT, OIDC_CLIENT_SECRET: '' }, 'OIDC_CLIENT_SECRET must be set too'],
  [{ ...CLIENT, OIDC_CLIENT_AUTH: 'jwt' }, 'must be one of basic, post, none'],
  [{ ...CLIENT, OIDC_ISSUER: 'id.example.com' }, 'OIDC_ISSUER must be an https://'],
  [{ ...CLIENT, OIDC_ISSUER: 'http://keycloak:8080/realms/home' }, 'OIDC_ISSUER must be an https://'],
  [{ ...CLIENT, OIDC_ISSUER: 'http://127.0.0.1.example.com' }, 'OIDC_ISSUER must be an https://'],
  [{ PASSWORD_LOGIN: 'false' }, 'nobody could sign in'],
] as const)('settings that cannot work stop the start: %j', ([variables, reason]) => {
  expect(() => readConfig(variables)).toThrow(reason)
})

test.for([
  ['basic', 'client_secret_basic', { authorization: `Basic ${btoa(`${CLIENT_ID}:${CLIENT_SECRET}`)}` }],
  ['post', 'client_secret_post', { secret: CLIENT_SECRET }],
  ['none', 'none', {}],
] as const)(
  'OIDC_CLIENT_AUTH=%s sends the secret that way alone',
  async ([OIDC_CLIENT_AUTH, clientAuth, sent]) => {
    const { provider, bea } = await start({ OIDC_CLIENT_AUTH }, { clientAuth })
    await viaProvider(bea, 'bea')
    expect(await nameOf(bea)).toBe('bea')
    expect(provider.tokenRequests).toEqual([sent])
  },
)

test.for(['/application/o/tickbox/', '/realms/home'])('an issuer may end in %s', async (path) => {
  const { bea } = await start({}, { path })
  await viaProvider(bea, 'bea')
  expect(await nameOf(bea)).toBe('bea')
})

test.for([
  ['', 503, /calls itself http:\S+\/home\/\. The admin should set OIDC_ISSUER/],
  ['/elsewhere', 503, /found no OpenID Connect provider/],
  ['/.well-known/openid-configuration', 303, /^$/],
] as const)('an issuer with "%s" in place of its last slash gets %i', async ([ending, status, text]) => {
  const provider = await startProvider({ path: '/home/' })
  const app = await startApp({ ...provider.variables, OIDC_ISSUER: `${provider.origin}/home${ending}` })
  provider.register(app.url)
  await app.setUp()
  expect(await app.visitor().get('/login/oidc')).toMatchObject({ status, text: expect.stringMatching(text) })
})

test('Tickbox serves while the provider is down, and signs people in once it is back', async () => {
  const { app, provider, bea } = await start()
  const callback = await callbackFor(bea, 'bea')
  provider.intercept = (request) => request.socket.destroy()
  await app.stop()
  await app.start()
  expect((await bea.get('/login')).status).toBe(200)
  const failures = [await bea.get('/login/oidc'), await bea.get(callback)]
  provider.intercept = (_, response) => response.writeHead(502).end('Bad gateway')
  failures.push(await bea.get('/login/oidc'))
  for (const { status, text } of failures) {
    expect([status, text]).toEqual([503, expect.stringContaining('could not reach Homelab')])
  }
  provider.intercept = () => undefined
  await viaProvider(bea, 'bea')
  expect(await nameOf(bea)).toBe('bea')
})

test.for(['basic', 'post'])(
  'a wrong secret, sent by %s, is explained and not logged',
  async (OIDC_CLIENT_AUTH) => {
    const { app, bea } = await start({ OIDC_CLIENT_AUTH, OIDC_CLIENT_SECRET: 'mistyped' })
    expect((await viaProvider(bea, 'bea')).text).toContain('check OIDC_CLIENT_ID, OIDC_CLIENT_SECRET')
    expect(app.logs.join()).toContain('"causes"')
    expect(app.logs.join()).not.toContain('mistyped')
  },
)

test('a cancelled sign-in says so, and any other error is named', async () => {
  const { bea } = await start()
  expect((await viaProvider(bea, '')).text).toContain('The sign-in was cancelled')
  const callback = (await callbackFor(bea, '')).replace('access_denied', 'invalid_scope')
  expect((await bea.get(callback)).text).toContain('“invalid_scope”')
})

const BAD_ANSWERS: Record<string, [IdentityProvider['alter'], string]> = {
  'an ID token with a wrong signature': [
    (route, body) =>
      route === 'token' && Object.assign(body, { id_token: `${body.id_token}`.replace(/.{8}$/, 'AAAAAAAA') }),
    'could not be verified',
  ],
  'no ID token': [(route, body) => route === 'token' && delete body.id_token, 'could not be verified'],
  'someone else’s profile': [
    (route, body) => route === 'userinfo' && Object.assign(body, { sub: 'cal' }),
    'did not say who you are',
  ],
}

test.for(Object.keys(BAD_ANSWERS))('%s signs nobody in', async (name) => {
  const { provider, bea } = await start()
  const [alter, reason] = BAD_ANSWERS[name]
  provider.alter = alter
  expect((await viaProvider(bea, 'bea')).text).toContain(reason)
  expect(await nameOf(bea)).toBe(null)
})
