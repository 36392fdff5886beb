import { deleteCookie, getCookie, setCookie } from 'hono/cookie'
import type { CookieOptions } from 'hono/utils/cookie'
import * as z from 'zod'
import { expiredSignIn } from '@/accounts/oidc/failures'
import type { Challenge } from '@/accounts/oidc/provider'
import { hashSecret, newSecret } from '@/db/secrets'
import type { Ctx } from '../context'
import { href } from '../routing/href'
import { cookieOptions, sessionOf } from './session'
import { originOf } from './urls'

// A visit to the provider is remembered in a cookie of its own, so any process can finish it and tabs do
// not disturb each other. Its `state` is a hash of that cookie.

const PREFIX = 'tickbox_oidc_'
const SECONDS_GOOD = 30 * 60
/** Abandoned visits must not add up to more than a proxy takes in one header. */
const MOST_COOKIE_BYTES = 4000

export const Intent = z.enum(['signIn', 'link', 'confirm'])
export type Intent = z.infer<typeof Intent>

const Flow = z.object({
  intent: Intent,
  next: z.string(),
  nonce: z.string(),
  verifier: z.string(),
  startedAt: z.number(),
})
export type Flow = z.infer<typeof Flow>

/** Linking asks too, or it would take whoever last used the provider in this browser. */
const FRESHNESS = { signIn: 'any', link: 'asked', confirm: 'proven' } as const

const optionsOf = (c: Ctx): CookieOptions => ({ ...cookieOptions(c), path: href('/login/oidc') })

const cookieName = (state: string): string => PREFIX + state.slice(0, 12)

export function newFlow(c: Ctx, intent: Intent, next: string): Flow {
  return { intent, next, nonce: newSecret(), verifier: newSecret(), startedAt: c.env.clock().getTime() }
}

export function challengeOf(c: Ctx, { intent, next, nonce, verifier, startedAt }: Flow): Challenge {
  // What acts on an account holds only for the sign-in that began it, whoever planted the cookie.
  const session = intent === 'signIn' ? null : sessionOf(c)
  const state = hashSecret(JSON.stringify([intent, next, nonce, verifier, startedAt, session]))
  const redirectUri = originOf(c) + href('/login/oidc/callback')
  return { redirectUri, state, nonce, verifier, freshness: FRESHNESS[intent] }
}

export function keepFlow(c: Ctx, flow: Flow): void {
  const value = Buffer.from(JSON.stringify(flow)).toString('base64url')
  let bytes = value.length
  // Browsers send the oldest first.
  for (const [name, earlier] of Object.entries(getCookie(c)).reverse()) {
    if (!name.startsWith(PREFIX) || !/^[\w-]+$/.test(name)) continue
    bytes += name.length + earlier.length
    if (bytes > MOST_COOKIE_BYTES) deleteCookie(c, name, optionsOf(c))
  }
  setCookie(c, cookieName(challengeOf(c, flow).state), value, { ...optionsOf(c), maxAge: SECONDS_GOOD })
}

/** The flow that this browser began with this `state`. It is given once. */
export function takeFlow(c: Ctx, state: string): Flow {
  const name = cookieName(state)
  const flow = /^[\w-]+$/.test(state) ? parseFlow(getCookie(c, name)) : undefined
  if (!flow || challengeOf(c, flow).state !== state) throw expiredSignIn(originOf(c))
  deleteCookie(c, name, optionsOf(c))
  if (c.env.clock().getTime() - flow.startedAt > SECONDS_GOOD * 1000) throw expiredSignIn(originOf(c))
  return flow
}

function parseFlow(cookie = ''): Flow | undefined {
  try {
    return Flow.parse(JSON.parse(Buffer.from(cookie, 'base64url').toString()))
  } catch {
    return undefined
  }
}
