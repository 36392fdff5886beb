import type { Identity } from '@/accounts/identify'
import { guessLanguage } from '@/accounts/language'
import { type Ctx, type Middleware, surfaceOf } from '../context'
import { browserLanguage } from '../request/language'
import { tokenOf } from '../request/session'
import { identifyRequest } from './authenticate'

/** A new user takes the language of the first browser that they open. Programs and CalDAV apps have no say. */
export const adoptBrowserLanguage: Middleware = (c, next) => {
  const identity = c.get('identity')
  if (!identity || identity.actor.user.hasLanguage) return next()
  const language = browserLanguage(c)
  if (!language || surfaceOf(c) === 'dav' || tokenOf(c)) return next()
  return adopt(c, identity, language).then(next)
}

async function adopt(c: Ctx, identity: Identity, language: string): Promise<void> {
  try {
    await guessLanguage(identity.actor, language)
    c.set('identity', (await identifyRequest(c)) ?? identity)
  } catch (error) {
    // Pages can still be read while the database takes no writes. The next request tries again.
    c.env.log.warn({ error }, 'a language could not be saved')
  }
}
