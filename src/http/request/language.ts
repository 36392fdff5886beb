import { accepts } from 'hono/accepts'
import { ENGLISH, type Language } from '@/i18n/language'
import type { Ctx } from '../context'

/** The language that the browser asks for, if the server has it. */
export function languageOf(c: Ctx): Language {
  const { languages } = c.env
  if (languages.length === 1) return ENGLISH
  const supports = languages.map(({ tag }) => tag)
  const chosen = accepts(c, { header: 'Accept-Language', supports, default: ENGLISH.tag })
  return languages.find(({ tag }) => tag === chosen) ?? ENGLISH
}
