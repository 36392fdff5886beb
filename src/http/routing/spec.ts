import type { ZodType } from 'zod'
import type { TooLarge } from '@/model/errors'

/**
 * Who may call a route:
 * - `anyone`: nobody is identified, and the database is not asked.
 * - `visitor`: signed in or not.
 * - `user`, the default: signed in, or the user of local mode.
 * - `admin`: a user who is an admin.
 */
export type Access = 'anyone' | 'visitor' | 'user' | 'admin'

/**
 * Who a route is for, which decides how it is authenticated, how its body is read and how its errors look:
 * - `page`, the default: a browser, with a cookie, forms and HTML.
 * - `api`: a program, with a token or the cookie, and JSON both ways.
 * - `dav`: a calendar app, with a username and a token by Basic, and XML or iCalendar.
 */
export type Surface = 'page' | 'api' | 'dav'

export type ResponseSpec = ZodType | string | string[] | null

/** What a route declares. Middleware and the OpenAPI document read it. */
export interface Spec {
  surface?: Surface
  access?: Access
  /** It may be called from elsewhere before the first account exists. */
  beforeSetup?: boolean
  /** The answer may take long or never end, so it has no timeout. */
  stream?: boolean
  /** The handler reads the body itself, up to this many bytes. */
  upload?: number
  /** Its own refusal of more than that. */
  tooLarge?: () => TooLarge
  params?: ZodType
  query?: ZodType
  /** JSON or a form, as the surface has it. */
  body?: ZodType
  summary?: string
  /** The handler holds the write to the versions in `If-Match`. */
  conditional?: boolean
  /** The answers when all goes well, by status: a JSON schema, media types, or null for no body. */
  returns?: Record<number, ResponseSpec>
}

export interface RouteInfo {
  path: string
  method: string
  spec: Spec
}
