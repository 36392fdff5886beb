import { deleteCookie, getCookie, setCookie } from 'hono/cookie'
import * as z from 'zod'
import type { Language } from '@/i18n/language'
import { msg } from '@/i18n/message'
import type { Notice } from '@/model/notice'
import { shorten } from '@/model/text'
import { type Ctx, header } from '../context'
import { isHtmx, refreshedRows, wantsPart } from '../request/htmx'
import { languageOf } from '../request/language'
import { cookieOptions } from '../request/session'
import { fitsInHeader, seeOther, trimmedToFit } from './see-other'

const COOKIE = 'tickbox_notice'

/** Holds words and not a key, since words can be cut to fit and outlive a release that renames the key. */
const StoredNotice = z.object({
  message: z.string().transform((words) => msg('notices.alreadyWorded', { words })),
  undo: z
    .string()
    .regex(/^\/\w[\w/-]*(\?undo=[\w-]+)?$/)
    .optional(),
  tone: z.enum(['quiet', 'error']).optional(),
})

/** Goes to another page, which shows the notice once. */
export function redirect(c: Ctx, to: string, notice?: Notice): Response {
  if (notice) setNotice(c, notice)
  return seeOther(c, to)
}

/** The same when htmx may have asked for only a part of a page, or to freshen one. */
export function redirectPage(c: Ctx, to: string, notice: Notice): Response {
  if (!isHtmx(c)) return redirect(c, to, notice)
  setNotice(c, notice)
  return c.body(null, 204, { 'HX-Redirect': trimmedToFit(to) })
}

function setNotice(c: Ctx, notice: Notice): void {
  setCookie(c, COOKIE, cookieFor(notice, languageOf(c)), { ...cookieOptions(c), maxAge: 30 })
}

function cookieFor(notice: Notice, language: Language): string {
  const message = language.format(notice.message)
  const whole = JSON.stringify({ ...notice, message })
  if (fitsInHeader(encodeURIComponent(whole))) return whole
  // In a cookie, one character can take twelve bytes.
  return JSON.stringify({ ...notice, message: shorten(message, 110) })
}

export function takeNotice(c: Ctx): Notice | undefined {
  // A tab that is only catching up must not take a notice that was meant for another.
  if (!header(c, 'cookie')?.includes(COOKIE) || wantsPart(c) || refreshedRows(c) !== undefined)
    return undefined
  const stored = getCookie(c, COOKIE)
  deleteCookie(c, COOKIE, cookieOptions(c))
  try {
    return StoredNotice.parse(JSON.parse(stored ?? ''))
  } catch {
    return undefined
  }
}
