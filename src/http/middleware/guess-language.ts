import { guessLanguage } from '@/accounts/language'
import { type Middleware, surfaceOf } from '../context'
import { browserLanguage } from '../request/language'
import { tokenOf } from '../request/session'
import { identifyRequest } from './authenticate'

/** A new user takes the language of the first browser that they open. Programs and CalDAV apps have no say. */
export const adoptBrowserLanguage: Middleware = async (c, next) => {
  const identity = c.get('identity')
  if (!identity || identity.actor.user.hasLanguage) return next()
  const language = browserLanguage(c)
  if (!language || surfaceOf(c) === 'dav' || tokenOf(c)) return next()
  try {
    await guessLanguage(identity.actor, language)
    c.set('identity', (await identifyRequest(c)) ?? identity)
  } catch (error) {
    // Pages can still be read while the database takes no writes. The next request tries again.
    c.env.log.warn({ error }, 'a language could not be saved')
  }
  return next()
}
