import { renderDocument } from '@views/markup'
import { Forwarding } from '@views/pages/forwarding'
import type { Ctx } from '../context'
import { isHtmx } from '../request/htmx'
import { languageOf } from '../request/language'
import { href } from '../routing/href'
import { sendHtml } from './send'

/** By default nginx answers 502 when all of an answer's headers come to more than 4 KB. */
const LONGEST_HEADER = 1500

export const fitsInHeader = (value: string): boolean => value.length <= LONGEST_HEADER

/** As much of an address as a header can hold. */
export function trimmedToFit(address: string): string {
  const [path = ''] = address.split('?')
  return [address, path].find(fitsInHeader) ?? href('/')
}

/** Every redirect goes through here, since an address that a user gave can be of any length. */
export function seeOther(c: Ctx, to: string): Response {
  // htmx can only follow a header. Its page keeps whatever was typed.
  if (fitsInHeader(to) || isHtmx(c)) return c.redirect(trimmedToFit(to), 303)
  return sendHtml(c, renderDocument(<Forwarding to={to} />, languageOf(c)))
}
