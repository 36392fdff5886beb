import { cleanText, fold } from '../text'
import type { TodoContent } from './todo'

const MAX_WORDS = 12

/** What people put inside a word or a number, or leave out: "e-mail", "don't", "U.S.", "(555) 010-9999". */
const PUNCTUATION = [...`-\u2010–—'\u02bc.,/()\u00ad`]
export const PUNCTUATION_AND_SPACE = [...PUNCTUATION, ' ']

/** Folding has made curly quotes straight. A double quote may be left open, as it is while being typed. */
const PHRASE = /(?<!\S)(?:["„«] *([^\s"»][^"»]*)(?:["»][.,;:!?]*|$)|'([^\s'].{0,200}?)'(?!\S))/g

export const searchText = ({ title, notes, tags }: TodoContent): string =>
  fold([title, notes, ...tags.map((tag) => `#${tag}`)].join('\n'))

/** A word or a phrase to find anywhere in a todo's text. */
export interface Term {
  /** Folded, and without the characters that it ignores. */
  text: string
  /** The characters to pass over in the todo's text. */
  ignores: string[]
}

/** The ways to read a query. A todo matches when it holds every term of one of them. */
export type Search = Term[][]

export function readSearch(query: string): Search {
  const text = fold(cleanText(query))
  const phrases = [...text.matchAll(PHRASE)].map((match) => match.slice(1).join(''))
  const words = wordsIn(text.replace(PHRASE, ' '))
  const terms = [...phrases.map(phraseTerm), ...words.map(wordTerm)].slice(0, MAX_WORDS)
  // The quotes may also be the very thing that the user is looking for.
  const readings = phrases.length > 0 ? [terms, exactTerms(query)] : [terms]
  return readings.filter((reading) => reading.length > 0)
}

/** Every word as it is written, punctuation and all. */
export const exactTerms = (query: string): Term[] => wordsIn(fold(cleanText(query))).map(exactTerm)

export function matches(todo: TodoContent, search: Search): boolean {
  const text = searchText(todo)
  return search.some((terms) => terms.every((term) => holds(text, term)))
}

function wordsIn(text: string): string[] {
  return [...new Set(text.split(/\s+/).filter(Boolean))].slice(0, MAX_WORDS)
}

const exactTerm = (text: string): Term => ({ text, ignores: [] })

function phraseTerm(phrase: string): Term {
  const words = phrase.trim().split(/\s+/)
  return words.length > 1 ? looseTerm(words.join(' '), PUNCTUATION_AND_SPACE) : wordTerm(phrase.trim())
}

function wordTerm(word: string): Term {
  const bare = without(PUNCTUATION, word)
  // Here the punctuation is the meaning: ".net" is not "net", nor "1.5" "15".
  if (/^[.-]/.test(word) || /^\d{1,3}$/.test(bare)) return exactTerm(word)
  const mayBeSpaced = /^\+?\d{5,}$/.test(bare) || /^\p{L}{2,}-\p{L}/u.test(word)
  return looseTerm(word, mayBeSpaced ? PUNCTUATION_AND_SPACE : PUNCTUATION)
}

function looseTerm(written: string, ignores: string[]): Term {
  const text = without(ignores, written)
  return text ? { text, ignores } : exactTerm(written)
}

const holds = (folded: string, term: Term): boolean => without(term.ignores, folded).includes(term.text)

export function without(characters: string[], text: string): string {
  return characters.reduce((left, character) => left.replaceAll(character, ''), text)
}
