import { LIMITS } from '../limits'

export interface Word {
  /** As typed. */
  text: string
  /** The white space before it. */
  gap: string
  /** In lower case, without the punctuation that follows it. Empty in quotes, where nothing is read. */
  plain: string
}

/** Room for any tag or list name, at two UTF-16 units a character. */
const LONGEST_WORD = 2 * LIMITS.listName + 1
const WORDS_OF_CONTEXT = 6
const LETTERS_OF_CONTEXT = 40
const QUOTE = /["“”„]/
const QUOTES = /["“”„]/g

export function splitWords(text: string): Word[] {
  const parts = text.trim().split(/(\s+)/)
  const words: Word[] = []
  let inQuotes = false
  for (let index = 0; index < parts.length; index += 2) {
    const word = parts[index] ?? ''
    const hasQuote = QUOTE.test(word)
    const isReadable = !inQuotes && !hasQuote && word.length <= LONGEST_WORD
    const plain = isReadable ? withoutPunctuation(word).toLowerCase() : ''
    words.push({ text: word, gap: parts[index - 1] ?? '', plain })
    if (hasQuote) inQuotes = endsInQuotes(word, inQuotes)
  }
  return words
}

export function joinWords(words: Word[]): string {
  return words.map(({ gap, text }, index) => (index > 0 ? gap : '') + text).join('')
}

export const plainText = (words: Word[]): string => words.map(({ plain }) => plain).join(' ')

/** The last few words before a place. Punctuation stays, as it ends a sentence. So does the capital in "vitamin A". */
export function textBefore(words: Word[], place: number): string {
  return words
    .slice(Math.max(0, place - WORDS_OF_CONTEXT), place)
    .map(({ text }) => (text === 'A' ? text : text.slice(-LETTERS_OF_CONTEXT).toLowerCase()))
    .join(' ')
}

export function withoutPunctuation(word: string): string {
  if (/^(?:every)?!$/i.test(word)) return word
  let end = word.length
  while (end > 1 && '.,;!'.includes(word.charAt(end - 1))) end--
  return word.slice(0, end)
}

function endsInQuotes(word: string, startsInQuotes: boolean): boolean {
  let inQuotes = startsInQuotes
  for (const { index } of word.matchAll(QUOTES)) {
    // The mark in `27" monitor` means inches, and opens nothing.
    inQuotes = !inQuotes && !/\d/.test(word.charAt(index - 1))
  }
  return inQuotes
}
