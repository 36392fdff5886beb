import { parseAccept } from 'hono/utils/accept'
import { ENGLISH, type Language } from '@/i18n/language'
import { bestMatch } from '@/i18n/match'
import { languageFor, languageTags } from '@/languages'
import { type Ctx, header } from '../context'

const MAX_WISHES = 20

/** The user's language, or else the browser's. */
export function languageOf(c: Ctx): Language {
  const user = c.get('identity')?.actor.user ?? c.get('reader')
  return languageFor(user?.hasLanguage ? user.language : (browserLanguage(c) ?? ENGLISH.tag))
}

/** The first language that the browser asks for and the server has, or English. Nothing, if it names none. */
export function browserLanguage(c: Ctx): string | undefined {
  const wishes = parseAccept(header(c, 'accept-language') ?? '')
    .filter(({ type, q }) => q > 0 && type !== '*')
    .slice(0, MAX_WISHES)
    .map(({ type }) => type)
  if (wishes.length === 0) return undefined
  return bestMatch(wishes, languageTags()) ?? ENGLISH.tag
}
