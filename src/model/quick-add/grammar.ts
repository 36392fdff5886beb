import { fold } from '../text'
import { type Caution, cautionOf } from './caution'
import type { Calendar, Form } from './form'
import { anyOf } from './patterns'
import { ENGLISH_FORMS, MAX_WORDS, type Phrase, readPhrase } from './phrase'
import { englishPhrasebook, type Phrasebook, phrasebookOf } from './phrasebook'
import { formsOf } from './translation'
import { WEEKDAY } from './vocabulary'
import { plainText, type Word } from './words'

/** How one language reads a line. */
export interface Grammar extends Caution {
  forms: Form[]
  /** Lower-case text as this language's patterns expect it. */
  spell: (text: string) => string
  /** The words, spelled so, with one space between them. */
  textOf: (words: Word[]) => string
  mayBeginWithPhrase: (words: Word[]) => boolean
  /** One test that spares most titles the search for a phrase. */
  mayEndInPhrase: (words: Word[]) => boolean
  usualHalf?: Calendar['half']
}

const compiled = new WeakMap<Phrasebook, Grammar[]>()

/** The language's own grammar, if it has one, and then English. */
export function grammarsOf(language = 'en'): Grammar[] {
  const book = phrasebookOf(language) ?? englishPhrasebook()
  const grammars = compiled.get(book) ?? (book.phrases ? [own(book), english(book)] : [english(book)])
  compiled.set(book, grammars)
  return grammars
}

/** Reads words that are nothing but a date, a time or a repeat. Null if they are not wholly understood. */
export function readWholePhrase(words: Word[], calendar: Calendar): Phrase | null {
  for (const { textOf, forms, usualHalf } of words.length > MAX_WORDS ? [] : grammarsOf(calendar.language)) {
    const phrase = readPhrase(textOf(words), forms, { half: usualHalf, ...calendar })
    if (phrase) return phrase
  }
  return null
}

/** In "3.3." the last dot is what makes it a date. */
const DOTTED_DATE = /^\d\d?\.\d\d?\./

function own(book: Phrasebook): Grammar {
  // Folding makes a space of a loose accent, which would count as one more word.
  const spell = (text: string): string => fold(text.replace(/[´`]/g, "'"))
  const spellWord = ({ text, plain }: Word): string =>
    DOTTED_DATE.exec(plain && text)?.[0] === `${plain}.` ? `${plain}.` : spell(plain).replaceAll(' ', '')
  return {
    ...grammar(book, formsOf(book), spell, (words) => words.map(spellWord).join(' ')),
    usualHalf: book.has24HourClock ? 'am' : undefined,
  }
}

// Among English words, as in "every mon" and "9 am tomorrow", a word is English whoever types it.
const NOT_AFTER_ENGLISH = '(?<!\\S)(?<!\\b(?:every|each|next|this|on|by|at \\S+) )(?!(?<=\\d )\\S+$)'
const NOT_BEFORE_ENGLISH = `(?!\\S| (?:at|on|every|next|today|tomorrow|hour|\\d+ ?[ap]m|${WEEKDAY})(?!\\S))`

/** English as it is read for someone with this phrasebook, whose own words it passes over. */
function english(book: Phrasebook): Grammar {
  const notEnglish = new RegExp(
    anyOf(book.notEnglish ?? '', book, NOT_AFTER_ENGLISH, NOT_BEFORE_ENGLISH),
    'gu',
  )
  const spell = (text: string): string => (book.notEnglish ? text.replace(notEnglish, '…') : text)
  return grammar(englishPhrasebook(), ENGLISH_FORMS, spell, (words) => spell(plainText(words)))
}

function grammar(
  book: Phrasebook,
  forms: Form[],
  spell: Grammar['spell'],
  textOf: Grammar['textOf'],
): Grammar {
  const anyPiece = forms.map(({ pattern }) => pattern.source).join('|')
  const firstPiece = new RegExp(`^(?:${anyPiece})`)
  const lastPiece = new RegExp(`(?:^| )(?:${anyPiece})$`)
  return {
    ...cautionOf(book),
    forms,
    spell,
    textOf,
    mayBeginWithPhrase: (words) => firstPiece.test(textOf(words)),
    mayEndInPhrase: (words) => lastPiece.test(textOf(words)),
  }
}
