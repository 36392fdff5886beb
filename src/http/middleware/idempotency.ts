import { Id } from '@/model/schemas/fields'
import { once, wasMade } from '@/offline/idempotency'
import { header, isWrite, type Middleware, surfaceOf } from '../context'
import { referringPage } from '../request/urls'
import { seeOther } from '../response/see-other'

/** The service worker names each change that it passes on, because it will replay any whose answer is lost. */
export const idempotency: Middleware = async (c, next) => {
  const given = header(c, 'change-id')
  const identity = c.get('identity')
  const key = given && isWrite(c) && surfaceOf(c) === 'page' ? Id.safeParse(given).data : undefined
  if (!key || !identity) return next()

  if (await wasMade(identity.actor, key)) return seeOther(c, referringPage(c))
  c.set('identity', { ...identity, actor: once(identity.actor, key) })
  return next()
}
