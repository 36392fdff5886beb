import { isUtf8 } from 'node:buffer'
import { unescape as percentDecoded } from 'node:querystring'
import { deleteCookie, setCookie } from 'hono/cookie'
import type { CookieOptions } from 'hono/utils/cookie'
import type { Visitor } from '@/accounts/sign-in'
import { deviceName } from '@/model/device'
import { type Ctx, header } from '../context'
import { seeOther } from '../response/see-other'
import { href } from '../routing/href'
import { clientAddress, originOf } from './urls'

const SESSION_COOKIE = 'tickbox_session'
const SESSION = new RegExp(`(?:^|;\\s*)${SESSION_COOKIE}=([\\w-]+)`)
/** The longest that browsers allow. The server decides when a sign-in ends. */
const COOKIE_SECONDS = 400 * 86_400

export function cookieOptions(c: Ctx): CookieOptions {
  // Behind a TLS proxy that the server was not told of, only the browser's `Origin` shows the scheme.
  const secure = [originOf(c), header(c, 'origin')].some((origin) => origin?.startsWith('https:'))
  return { path: '/', httpOnly: true, sameSite: 'Lax', secure }
}

export const sessionOf = (c: Ctx): string | undefined => SESSION.exec(header(c, 'cookie') ?? '')?.[1]

/** The id of the request's sign-in. Null in local mode. */
export const thisDevice = (c: Ctx): string | null => c.get('identity')?.credentialId ?? null

export function tokenOf(c: Ctx): string | undefined {
  return /^Bearer +(\S+)$/i.exec(header(c, 'authorization') ?? '')?.[1] ?? header(c, 'x-api-key')
}

export function basicOf(c: Ctx): { username: string; password: string } | undefined {
  const encoded = /^Basic +(\S+)$/i.exec(header(c, 'authorization') ?? '')?.[1]
  if (!encoded) return undefined
  const bytes = Buffer.from(encoded, 'base64')
  // Older clients send Latin-1, whatever the challenge asks for.
  const [username = '', ...rest] = bytes.toString(isUtf8(bytes) ? 'utf8' : 'latin1').split(':')
  // iOS percent-encodes the username. No username holds a percent sign of its own.
  return { username: percentDecoded(username), password: rest.join(':').trim() }
}

export function forgetSession(c: Ctx): void {
  deleteCookie(c, SESSION_COOKIE, cookieOptions(c))
}

export function visitorOf(c: Ctx): Visitor {
  const device = deviceName(header(c, 'user-agent') ?? '')
  return { db: c.env.db, now: c.env.clock(), address: clientAddress(c), device }
}

export function signedIn(c: Ctx, secret: string, next: string = href('/')): Response {
  setCookie(c, SESSION_COOKIE, secret, { ...cookieOptions(c), maxAge: COOKIE_SECONDS })
  return seeOther(c, next)
}
