import { generateKeyPairSync } from 'node:crypto'
import { once } from 'node:events'
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http'
import type { AddressInfo } from 'node:net'
import Provider from 'oidc-provider'
import { onTestFinished } from 'vitest'
import { startApp } from './app'
import { Client } from './client'

export const CLIENT_ID = 'tick-box'
export const CLIENT_SECRET = 'a-secret_for.tests'

const KEY = generateKeyPairSync('rsa', { modulusLength: 2048 }).privateKey.export({ format: 'jwk' })
const LIFETIMES = ['AccessToken', 'Grant', 'IdToken', 'Interaction', 'Session'].map((name) => [name, 600])

const FORM = `<!doctype html><title>Provider</title><link rel="icon" href="data:,">
<form method="post"><label>Account <input name="subject"></label><button>Enter</button></form>`

export type IdentityProvider = Awaited<ReturnType<typeof startProvider>>

/**
 * A real OpenID Connect provider, which takes anyone's word for who they are. It is at 127.0.0.1, and so
 * on another site than an app at localhost. As Authelia does, it keeps names out of the ID token.
 */
export async function startProvider({ path = '', clientAuth = 'client_secret_basic' } = {}) {
  const server = createServer((request, response) => void answer(request, response))
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => void server.close().closeAllConnections())
  const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`
  const issuer = origin + path
  let provider: Provider

  const self = {
    origin,
    issuer,
    variables: {
      OIDC_ISSUER: issuer,
      OIDC_CLIENT_ID: CLIENT_ID,
      OIDC_CLIENT_SECRET: CLIENT_SECRET,
      OIDC_NAME: 'Homelab',
    },
    /** Claims by subject. Anyone else goes by their subject. */
    people: {} as Record<string, object>,
    /** How each request for tokens showed who the client is. */
    tokenRequests: [] as { authorization?: string; secret?: string }[],
    /** Answers a request in the provider's place, if it returns something. */
    intercept: (_request: IncomingMessage, _response: ServerResponse): unknown => undefined,
    /** Alters an answer on its way out. */
    alter: (_route: string, _body: Record<string, unknown>) => {},
    register,
  }

  function register(appUrl: string) {
    const client = {
      client_id: CLIENT_ID,
      client_secret: clientAuth === 'none' ? undefined : CLIENT_SECRET,
      token_endpoint_auth_method: clientAuth,
      redirect_uris: [`${appUrl}/login/oidc/callback`],
    }
    provider = new Provider(issuer, {
      clients: [client],
      jwks: { keys: [KEY] },
      cookies: { keys: ['for tests'] },
      ttl: Object.fromEntries(LIFETIMES),
      pkce: { required: () => true },
      claims: {
        openid: ['sub'],
        profile: ['name', 'preferred_username'],
        email: ['email', 'email_verified'],
      },
      features: { devInteractions: { enabled: false } },
      findAccount: (_, sub) => ({
        accountId: sub,
        claims: () => ({ sub, ...(self.people[sub] ?? { preferred_username: sub }) }),
      }),
    })
    provider.use(async (context, next) => {
      await next()
      const { route, body } = context.oidc ?? {}
      const authorization = context.headers.authorization
      if (route === 'token') self.tokenRequests.push({ authorization, secret: body?.client_secret })
      self.alter(route, context.body)
    })
  }

  async function answer(request: IncomingMessage, response: ServerResponse) {
    if (self.intercept(request, response)) return
    if (request.url?.startsWith('/interaction/')) return interact(request, response)
    const url = request.url?.slice(path.replace(/\/$/, '').length)
    return provider.callback()(Object.assign(request, { originalUrl: request.url, url }), response)
  }

  async function interact(request: IncomingMessage, response: ServerResponse) {
    if (request.method === 'GET') return response.setHeader('Content-Type', 'text/html').end(FORM)
    const accountId = new URLSearchParams((await request.toArray()).join('')).get('subject')
    if (!accountId) return provider.interactionFinished(request, response, { error: 'access_denied' })
    const grant = new provider.Grant({ accountId, clientId: CLIENT_ID })
    grant.addOIDCScope('openid profile email')
    const result = { login: { accountId }, consent: { grantId: await grant.save() } }
    return provider.interactionFinished(request, response, result)
  }

  return self
}

export async function startWithProvider(variables: Record<string, string> = {}, options = {}, parts = {}) {
  const provider = await startProvider(options)
  const app = await startApp({ ...provider.variables, ...variables }, parts)
  provider.register(app.url)
  return { app, provider }
}

/** Signs in at the provider as `subject`, or cancels with none. Returns the path that it leads back to. */
export async function atProvider(address: string, subject: string, browser = new Client(address)) {
  let url = new URL(address)
  while (url.pathname !== '/login/oidc/callback') {
    const isForm = url.pathname.startsWith('/interaction/')
    const { headers, text } = await (isForm ? browser.post(url.href, { subject }) : browser.get(url.href))
    if (!headers.location) throw new Error(`The provider stopped at ${url}: ${text}`)
    url = new URL(headers.location, url)
  }
  return url.pathname + url.search
}

/** Follows a link to the provider, and returns the callback's path without going there. */
export async function callbackFor(client: Client, subject: string, link = '/login/oidc') {
  const { status, headers, text } = await client.get(link)
  if (status !== 303) throw new Error(`${link} answered ${status}: ${text.slice(-900)}`)
  return atProvider(headers.location, subject)
}

/** The whole way there and back. */
export async function viaProvider(client: Client, subject: string, link?: string) {
  return client.get(await callbackFor(client, subject, link))
}

/** A page's link to single sign-on, if it has one. */
export async function providerLinkOn(client: Client, path: string) {
  const { text } = await client.get(path)
  return /href="(\/login\/oidc[^"]*)"/.exec(text)?.[1].replaceAll('&amp;', '&')
}

/** Follows the link that a page has, there and back. */
export async function viaLinkOn(client: Client, path: string, subject: string) {
  const link = await providerLinkOn(client, path)
  if (!link) throw new Error(`${path} has no link to single sign-on.`)
  return viaProvider(client, subject, link)
}
