import { msg } from '@/i18n/message'
import { Forbidden } from '@/model/errors'
import { type Ctx, header, isWrite, type Middleware } from '../context'
import { tokenOf } from '../request/session'
import { isOurOrigin } from '../request/urls'
import { listedOrigin } from './cors'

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
    throw new Forbidden(listed ? msg('refusals.request.otherOrigin') : msg('refusals.request.otherSite'))
  }
  return next()
}
