import { parseAccept } from 'hono/utils/accept'
import { ENGLISH, type Language } from '@/i18n/language'
import { type Ctx, header } from '../context'

/** The first language that the browser asks for and the server has. `de-AT` will take `de`. */
export function languageOf(c: Ctx): Language {
  const { languages } = c.env
  if (languages.length === 1) return ENGLISH
  const wanted = parseAccept(header(c, 'accept-language') ?? '').filter(({ q }) => q > 0)
  const tags = wanted.flatMap(({ type }) => [type, type.split('-')[0]]).map((tag) => tag?.toLowerCase())
  const offered = tags.map((tag) => languages.find((language) => language.tag.toLowerCase() === tag))
  return offered.find((language) => language !== undefined) ?? ENGLISH
}
