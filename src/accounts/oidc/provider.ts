import type { ClientAuth, Configuration, IDToken } from 'openid-client'
import { hashSecret } from '@/db/secrets'
import { msg } from '@/i18n/message'
import { Forbidden, Unavailable } from '@/model/errors'
import type { Person, Provider } from '@/model/single-sign-on'
import { answerFailure, discoveryFailure } from './failures'

// Most servers have no provider, so the library is loaded on first use.
const library = (): Promise<typeof import('openid-client')> => import('openid-client')

/** A callback makes four requests, and all must fit in its own timeout. */
const TIMEOUT_SECONDS = 7
/** Leaves time for a consent screen, and for clocks that differ. */
const FRESH_SECONDS = 120

/** What ties the provider's answer to the request that led to it. */
export interface Challenge {
  redirectUri: string
  state: string
  nonce: string
  verifier: string
  /** Whether the person is to sign in even if the provider knows them already, and whether it must prove that. */
  freshness: 'any' | 'asked' | 'proven'
}

export async function authorizationUrl(provider: Provider, challenge: Challenge): Promise<string> {
  const { buildAuthorizationUrl } = await library()
  const configuration = await discover(provider)
  const parameters = {
    redirect_uri: challenge.redirectUri,
    scope: 'openid profile email',
    state: challenge.state,
    nonce: challenge.nonce,
    code_challenge: hashSecret(challenge.verifier),
    code_challenge_method: 'S256',
    ...(challenge.freshness !== 'any' && { prompt: 'login' }),
    ...(challenge.freshness === 'proven' && { max_age: `${FRESH_SECONDS}` }),
  }
  try {
    return buildAuthorizationUrl(configuration, parameters).href
  } catch (error) {
    throw discoveryFailure(provider, error)
  }
}

/** `answer` is the query with which the provider sent the browser back. */
export async function personFrom(provider: Provider, challenge: Challenge, answer: string): Promise<Person> {
  const { authorizationCodeGrant, fetchUserInfo } = await library()
  const { redirectUri, state, nonce, verifier, freshness } = challenge
  const configuration = await discover(provider)
  const checks = { expectedState: state, expectedNonce: nonce, pkceCodeVerifier: verifier }
  const tokens = await authorizationCodeGrant(configuration, new URL(redirectUri + answer), checks).catch(
    (error) => Promise.reject(answerFailure(provider, redirectUri, error)),
  )
  // Expecting a nonce makes the library require an ID token.
  const claims = tokens.claims() as IDToken
  if (freshness === 'proven' && Date.now() / 1000 - (claims.auth_time ?? 0) > FRESH_SECONDS) {
    throw new Forbidden(msg('refusals.sso.notFresh', { provider: provider.name }))
  }

  // Some providers, such as Authelia, keep names out of the ID token.
  const profile =
    configuration.serverMetadata().userinfo_endpoint &&
    (await fetchUserInfo(configuration, tokens.access_token, claims.sub).catch((cause) => {
      throw new Unavailable(msg('refusals.sso.noProfile', { provider: provider.name }), { cause })
    }))
  return { issuer: claims.iss, subject: claims.sub, names: namesIn({ ...claims, ...profile }) }
}

function namesIn({ preferred_username, email, name }: Record<string, unknown>): string[] {
  const mailbox = typeof email === 'string' ? email.split('@')[0] : undefined
  return [preferred_username, mailbox, name].filter((claim) => typeof claim === 'string')
}

/** Asked afresh each time. Sign-ins are rare, and a provider that is down then gets a page of ours. */
async function discover(provider: Provider): Promise<Configuration> {
  const client = await library()
  const { clientId, clientSecret, clientAuth } = provider
  const issuer = new URL(provider.issuer)
  const authentication = {
    basic: () => basicAuth(provider),
    post: () => client.ClientSecretPost(clientSecret),
    none: () => client.None(),
  }[clientAuth]()
  const execute = [client.enableNonRepudiationChecks]
  if (issuer.protocol === 'http:') execute.push(client.allowInsecureRequests)
  return client
    .discovery(issuer, clientId, undefined, authentication, { execute, timeout: TIMEOUT_SECONDS })
    .catch((error) => Promise.reject(discoveryFailure(provider, error)))
}

/** The library's own escapes even hyphens, which a provider that does not decode, such as Pocket ID 2.2, refuses. */
function basicAuth({ clientId, clientSecret }: Provider): ClientAuth {
  const pair = `${encodeURIComponent(clientId)}:${encodeURIComponent(clientSecret)}`
  return (_server, _client, _body, headers) => headers.set('Authorization', `Basic ${btoa(pair)}`)
}
