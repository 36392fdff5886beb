import type { MiddlewareHandler } from 'hono'
import type { Env } from '../context'

const POLICY = [
  "default-src 'self'",
  // daisyUI draws a few controls with images inside the stylesheet.
  "img-src 'self' data:",
  "object-src 'none'",
  "base-uri 'none'",
  "form-action 'self'",
  "frame-ancestors 'none'",
]

const HEADERS = Object.entries({
  'Content-Security-Policy': POLICY.join('; '),
  'X-Content-Type-Options': 'nosniff',
  'X-Frame-Options': 'DENY',
  // With `no-referrer`, forms post `Origin: null`, and on plain HTTP that is all there is to go by.
  'Referrer-Policy': 'same-origin',
  // After signing out, Back must show nothing private. Assets say otherwise for themselves.
  'Cache-Control': 'no-store',
})

/** These go straight onto Node's response, unlike with Hono's own, so that streams and downloads get them too. */
export const securityHeaders: MiddlewareHandler<Env> = (c, next) => {
  const { outgoing, config } = c.env
  for (const [name, value] of HEADERS) outgoing.setHeader(name, value)
  if (config.publicUrl?.startsWith('https:'))
    outgoing.setHeader('Strict-Transport-Security', 'max-age=15552000')
  return next()
}
