import { type Ctx, header, type Middleware, surfaceOf } from '../context'

const EXPOSED = 'ETag, Link, Location, Retry-After, X-Request-Id'
const ALLOWED_HEADERS = 'Authorization, Content-Type, If-Match, X-API-Key'

/** The request's origin, if `CORS_ORIGINS` lets it call this route. */
export function listedOrigin(c: Ctx): string | undefined {
  const origin = header(c, 'origin')
  const { corsOrigins } = c.env.config
  return origin && surfaceOf(c) === 'api' && (corsOrigins.includes(origin) || corsOrigins.includes('*'))
    ? origin
    : undefined
}

/** Hono's own sets its headers on a `Response`, and streams and downloads write to Node's directly. */
export const cors: Middleware = (c, next) => {
  const origin = listedOrigin(c)
  if (!origin) return next()
  c.env.outgoing.setHeader('Access-Control-Allow-Origin', origin)
  c.env.outgoing.setHeader('Access-Control-Expose-Headers', EXPOSED)
  c.env.outgoing.appendHeader('Vary', 'Origin')
  if (c.req.method !== 'OPTIONS') return next()
  return answerPreflight(c)
}

async function answerPreflight(c: Ctx): Promise<Response> {
  return c.body(null, 204, {
    'Access-Control-Allow-Methods': 'GET, POST, PUT, PATCH, DELETE',
    'Access-Control-Allow-Headers': ALLOWED_HEADERS,
    'Access-Control-Max-Age': '7200',
  })
}
