import type { Calendar } from './form'
import { partInTitle } from './ordinary-english'
import { MOST_WORDS, type Phrase, readPhrase } from './phrase'
import { joinWords, type Word } from './words'

export interface Ending extends Phrase {
  words: Word[]
}

const WORDS_OF_CONTEXT = 6

export const plainText = (words: Word[]): string => words.map(({ plain }) => plain).join(' ')

/** The longest date or repeat that the words end in, unless it reads as part of the title. */
export function readEnding(words: Word[], calendar: Calendar): Ending | null {
  for (let start = Math.max(0, words.length - MOST_WORDS); start < words.length; start++) {
    const ending = words.slice(start)
    const text = plainText(ending)
    const phrase = readPhrase(text, calendar)
    if (!phrase) continue
    const context = words.slice(Math.max(0, start - WORDS_OF_CONTEXT), start)
    // Punctuation stays: "Ask what it is for. Friday" has ended its sentence before the date.
    const before = context.map((word) => word.text.slice(-40).toLowerCase()).join(' ')
    const part = partInTitle({ before, phrase: text, typed: joinWords(ending) })
    if (part === 'first-word') continue
    return part === 'all' || start === 0 ? null : { ...phrase, words: ending }
  }
  return null
}
