import { deleteCookie, getCookie, setCookie } from 'hono/cookie'
import * as z from 'zod'
import type { Language } from '@/i18n/language'
import { msg } from '@/i18n/message'
import type { Notice } from '@/model/notice'
import { shorten } from '@/model/text'
import { type Ctx, header } from '../context'
import { refreshedRows, wantsPart } from '../request/htmx'
import { languageOf } from '../request/language'
import { cookieOptions } from '../request/session'
import { fitsInHeader, seeOther } from './see-other'

const COOKIE = 'tickbox_notice'

/** Holds words and not a key, since words can be cut to fit and outlive a release that renames the key. */
const StoredNotice = z.object({
  message: z.string().transform((words) => msg('notices.alreadyWorded', { words })),
  undo: z
    .string()
    .regex(/^\/\w[\w/-]*$/)
    .optional(),
  tone: z.enum(['quiet', 'error']).optional(),
})

/** Goes to another page, which shows the notice once. */
export function redirect(c: Ctx, to: string, notice?: Notice): Response {
  if (notice) setCookie(c, COOKIE, cookieFor(notice, languageOf(c)), { ...cookieOptions(c), maxAge: 30 })
  return seeOther(c, to)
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
