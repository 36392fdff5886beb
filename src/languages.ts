import { readdirSync, readFileSync } from 'node:fs'
import { basename } from 'node:path'
import { ENGLISH, Language } from './i18n/language'
import { packagePath } from './package-root'

// The server offers a language for each file in `locales/`, and reads the file when someone first needs it.

const FOLDER = packagePath('locales')

const files = readdirSync(FOLDER).filter((file) => file.endsWith('.json'))
const offered = new Map<string, Language | undefined>(
  files.map((file) => [basename(file, '.json'), undefined]),
).set(ENGLISH.tag, ENGLISH)

export const languageTags = (): string[] => [...offered.keys()]

/** "Deutsch" or "Українська", which its readers will find whatever language the page is in. */
export function ownName(tag: string): string {
  const name = new Intl.DisplayNames(tag, { type: 'language' }).of(tag) ?? tag
  return name.charAt(0).toLocaleUpperCase(tag) + name.slice(1)
}

/** English, if the language's file has been removed since a user chose it. */
export function languageFor(tag: string): Language {
  if (!offered.has(tag)) return ENGLISH
  const language =
    offered.get(tag) ?? new Language(tag, JSON.parse(readFileSync(`${FOLDER}/${tag}.json`, 'utf8')))
  offered.set(tag, language)
  return language
}

/** Offers a language that has no file, as tests do. Returns the way to withdraw it. */
export function offerLanguage(language: Language): () => void {
  if (offered.has(language.tag)) return () => {}
  offered.set(language.tag, language)
  return () => void offered.delete(language.tag)
}
