import { type Catalogue, Language } from '@/i18n/language'
import english from '../../locales/en.json'

const ALPHABET = 'abcdefghijklmnopqrstuvwxyz'
const LOOKALIKES = 'αвцδεφγнιжκλмиοπкяστυνωχψζ'
const HEBREW = 'אבצדעפגהיחכלמנוףקרסתטםשךץז'

const disguised = (text: string, letters: string) =>
  text.replace(
    /\{\{[\w, ]+\}\}|[a-z]/gi,
    (match) => letters[match.length > 1 ? -1 : ALPHABET.indexOf(match.toLowerCase())] ?? match,
  )

const disguise = (catalogue: Catalogue, letters: string): Catalogue =>
  Object.fromEntries(
    Object.entries(catalogue).map(([name, entry]) => [
      name,
      typeof entry === 'string' ? disguised(entry, letters) : disguise(entry, letters),
    ]),
  )

/** English with no Latin letter in it, and Greek dates, so that any word which bypasses the catalogue stands out. */
export const PSEUDO = new Language('qps', disguise(english, LOOKALIKES), 'el')

/** English in Hebrew letters, with Hebrew dates, which reads from right to left. */
export const MIRRORED = new Language('qpm', disguise(english, HEBREW), 'he')
