import { type Ctx, header } from '../context'
import { href } from '../routing/href'

/** The origin that people reach this server at. */
export function originOf(c: Ctx): string {
  const { publicUrl, trustProxy } = c.env.config
  const secure = trustProxy && /^https\b/i.test(header(c, 'x-forwarded-proto') ?? '')
  return publicUrl ?? `${secure ? 'https' : 'http'}://${header(c, 'host') ?? 'localhost'}`
}

/** Whether nothing on the network can read what is sent to it. */
export const isSecureOrigin = (origin: string): boolean =>
  /^https:|^http:\/\/(localhost|.+\.localhost|127\.[\d.]+|\[::1\])(:\d+)?$/.test(origin)

/** The path and query that were asked for. */
export function requestedPath(c: Ctx): string {
  const { url } = c.req
  return url.slice(url.indexOf('/', 'https://'.length))
}

/** A proxy adds the address that it saw to the end. Anything before that is the client's own claim. */
export function clientAddress(c: Ctx): string {
  const forwarded = c.env.config.trustProxy
    ? (header(c, 'x-forwarded-for') ?? header(c, 'x-real-ip'))
    : undefined
  const address = forwarded?.split(',').at(-1)?.trim() || (c.env.incoming.socket.remoteAddress ?? '')
  // Some proxies add the client's port, which is new with every connection.
  return address.replace(/^([\d.]+|\[.+\]):\d+$/, '$1')
}

export function isOurOrigin(c: Ctx, origin: string): boolean {
  const host = header(c, 'host')
  const ours = originOf(c)
  // Anyone on the network can serve the plain-HTTP twin of an HTTPS site.
  if (origin === `http://${host}`) return ours !== `https://${host}`
  // A TLS proxy that is not trusted hides the scheme, but the host must still be the one asked for.
  return origin === ours || origin === `https://${host}`
}

/** An address as a path and query on this origin, or undefined if it could lead anywhere else. */
export function localPath(c: Ctx, address: string | undefined): string | undefined {
  const base = 'http://local.invalid'
  if (!address || !/^(\/|https?:)/.test(address) || !URL.canParse(address, base)) return undefined
  const { origin, pathname, search } = new URL(address, base)
  const isHere = origin === base || isOurOrigin(c, origin)
  return isHere && !pathname.startsWith('//') ? pathname + search : undefined
}

/** The page that a request came from. A form's own `from` wins, because a failed post changes the address. */
export function referringPage(c: Ctx, otherwise: string = href('/')): string {
  const from = c.get('form')?.from
  const claims = [
    header(c, 'hx-current-url'),
    typeof from === 'string' ? from : undefined,
    header(c, 'referer'),
  ]
  const path = claims.map((claim) => localPath(c, claim)).find(Boolean)
  return path?.replace(/([?&])added=[^&]*&?/, '$1').replace(/[?&]$/, '') ?? otherwise
}
