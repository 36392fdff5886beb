import { Forbidden } from '@/model/errors'
import { type Ctx, header, isApi, isWrite, type Middleware } from '../context'
import { tokenOf } from '../request/session'
import { isOurOrigin } from '../request/urls'

const EXPOSED = 'ETag, Link, Location, Retry-After, X-Request-Id'
const ALLOWED_HEADERS = 'Authorization, Content-Type, If-Match, X-API-Key'

function listedOrigin(c: Ctx): string | undefined {
  const origin = header(c, 'origin')
  const { corsOrigins } = c.env.config
  return origin && isApi(c) && (corsOrigins.includes(origin) || corsOrigins.includes('*'))
    ? origin
    : undefined
}

function isFromElsewhere(c: Ctx): boolean {
  const site = header(c, 'sec-fetch-site')
  if (site) return site !== 'same-origin' && site !== 'none'
  const origin = header(c, 'origin')
  return origin !== undefined && !isOurOrigin(c, origin)
}

/**
 * Another site may link here, and no more. A listed origin may also use the API, but only with a
 * token: never with the user's cookie, and never as the user of local mode.
 */
export const refuseCrossSite: Middleware = (c, next) => {
  const listed = listedOrigin(c) !== undefined
  const needsCheck =
    isWrite(c) || header(c, 'upgrade') !== undefined || (listed && c.get('route')?.spec.access !== 'anyone')
  if (needsCheck && isFromElsewhere(c) && !(listed && tokenOf(c))) {
    throw new Forbidden(
      listed
        ? 'A request from another origin needs an API token.'
        : 'That request came from another site, so it was refused.',
    )
  }
  return next()
}

export const cors: Middleware = async (c, next) => {
  const origin = listedOrigin(c)
  if (!origin) return next()
  c.env.outgoing.setHeader('Access-Control-Allow-Origin', origin)
  c.env.outgoing.setHeader('Access-Control-Expose-Headers', EXPOSED)
  c.env.outgoing.appendHeader('Vary', 'Origin')
  if (c.req.method !== 'OPTIONS') return next()
  return c.body(null, 204, {
    'Access-Control-Allow-Methods': 'GET, POST, PUT, PATCH, DELETE',
    'Access-Control-Allow-Headers': ALLOWED_HEADERS,
    'Access-Control-Max-Age': '7200',
  })
}
