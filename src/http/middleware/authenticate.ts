import { type Identity, identify, localUser } from '@/accounts/identify'
import { msg } from '@/i18n/message'
import { usernameKey } from '@/model/account'
import { Forbidden, SignedOut } from '@/model/errors'
import { type Ctx, header, isWrite, type Middleware, surfaceOf } from '../context'
import { basicOf, sessionOf, tokenOf } from '../request/session'

const FORWARDING_HEADER =
  /^(forwarded|via|x-forwarded-.*|x-real-ip|x-client-ip|cf-connecting-ip|true-client-ip)$/
const LOCAL_HOST = /^(localhost|127\.0\.0\.1|\[::1\])(:\d+)?$/i
const LOOPBACK = /^(::1$|(::ffff:)?127\.)/

export const notSetUp = (): Forbidden => new Forbidden(msg('refusals.setup.needed'))

/** Finds out who is asking, and holds them to the route's `access`. */
export const authenticate: Middleware = async (c, next) => {
  const { access = 'user', beforeSetup } = c.get('route')?.spec ?? {}
  if (access === 'anyone') return next()

  const identity = await identifyRequest(c)
  if (identity) {
    // A page says whose it is, since a tab can stay open while someone else signs in.
    const pageUser = isWrite(c) ? header(c, 'tickbox-user') : undefined
    if (pageUser && pageUser !== identity.actor.user.id)
      throw new SignedOut(msg('refusals.signIn.someoneElse'))
    c.set('identity', identity)
    if (access === 'admin' && !identity.actor.user.admin)
      throw new Forbidden(msg('refusals.account.adminOnly'))
    return next()
  }
  const { config, db, clock } = c.env
  const isShutOut = !config.publicUrl && !beforeSetup && !isFromThisMachine(c)
  if (isShutOut && (await localUser(db, clock()))) throw notSetUp()
  if (access === 'visitor') return next()
  if (surfaceOf(c) === 'dav') throw new SignedOut(msg('refusals.dav.needsToken'))
  throw new SignedOut(tokenOf(c) ? msg('refusals.token.invalid') : msg('refusals.token.required'))
}

/** Streams ask again later, since a sign-in can end while they are open. */
export async function identifyRequest(c: Ctx): Promise<Identity | null> {
  const { config, db, clock } = c.env
  const token = surfaceOf(c) === 'api' ? tokenOf(c) : undefined
  if (token !== undefined) return identify(db, 'token', token, clock())

  const signedIn = await (surfaceOf(c) === 'dav' ? byBasic(c) : bySession(c))
  if (signedIn || config.publicUrl || !isFromThisMachine(c)) return signedIn
  const actor = await localUser(db, clock())
  return actor && { actor, credentialId: null, readOnly: false }
}

/** A page that is answered without `authenticate`, such as that of an unknown address, is still in its user's language. */
export async function findReader(c: Ctx): Promise<void> {
  // With the database away, the browser's language will do.
  const identity = c.get('identity') ?? (await identifyRequest(c).catch(() => null))
  c.set('reader', identity?.actor.user)
}

async function bySession(c: Ctx): Promise<Identity | null> {
  const session = sessionOf(c)
  return session ? identify(c.env.db, 'session', session, c.env.clock()) : null
}

async function byBasic(c: Ctx): Promise<Identity | null> {
  const basic = basicOf(c)
  if (!basic) return null
  const identity = await identify(c.env.db, 'token', basic.password, c.env.clock())
  const username = identity?.actor.user.username
  return username && usernameKey(username) === usernameKey(basic.username) ? identity : null
}

/** The host check defeats DNS rebinding, and the header check a proxy on this machine. */
function isFromThisMachine(c: Ctx): boolean {
  const { socket, headers } = c.env.incoming
  const isDirect = !Object.keys(headers).some((name) => FORWARDING_HEADER.test(name))
  return isDirect && LOOPBACK.test(socket.remoteAddress ?? '') && LOCAL_HOST.test(headers.host ?? '')
}

export const refuseReadOnly: Middleware = (c, next) => {
  if (isWrite(c) && c.get('identity')?.readOnly) throw new Forbidden(msg('refusals.token.readOnly'))
  return next()
}
