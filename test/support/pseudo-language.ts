import { type Catalogue, Language } from '@/i18n/language'
import english from '../../locales/en.json'

const ALPHABET = 'abcdefghijklmnopqrstuvwxyz'
const LOOKALIKES = 'αвцδεφγнιжκλмиοπкяστυνωχψζ'

const disguised = (text: string) =>
  text.replace(
    /\{\{[\w, ]+\}\}|[a-z]/gi,
    (match) => LOOKALIKES[match.length > 1 ? -1 : ALPHABET.indexOf(match.toLowerCase())] ?? match,
  )

const disguise = (catalogue: Catalogue): Catalogue =>
  Object.fromEntries(
    Object.entries(catalogue).map(([name, entry]) => [
      name,
      typeof entry === 'string' ? disguised(entry) : disguise(entry),
    ]),
  )

/** English with no Latin letter in it, and Greek dates, so that any word which bypasses the catalogue stands out. */
export const PSEUDO = new Language('qps', disguise(english), 'el')
