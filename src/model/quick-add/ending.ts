import type { Calendar } from './form'
import { partInTitle } from './ordinary-english'
import { MOST_WORDS, mayEndInPhrase, type Phrase, readPhrase } from './phrase'
import { joinWords, plainText, type Word } from './words'

export interface Ending extends Phrase {
  words: Word[]
}

const WORDS_OF_CONTEXT = 6
const LETTERS_OF_CONTEXT = 40

/** The longest date or repeat that the words end in, unless it reads as part of the title. */
export function readEnding(words: Word[], calendar: Calendar): Ending | null {
  if (!mayEndInPhrase(plainText(words.slice(-MOST_WORDS)))) return null
  for (let start = Math.max(0, words.length - MOST_WORDS); start < words.length; start++) {
    const ending = words.slice(start)
    const text = plainText(ending)
    const phrase = readPhrase(text, calendar)
    if (!phrase) continue
    const context = words.slice(Math.max(0, start - WORDS_OF_CONTEXT), start)
    const before = context.map(asContext).join(' ')
    const part = partInTitle({ before, phrase: text, typed: joinWords(ending) })
    if (part === 'first-word') continue
    return part === 'all' || start === 0 ? null : { ...phrase, words: ending }
  }
  return null
}

/** Punctuation stays, as it ends a sentence before the date. So does the capital in "vitamin A". */
function asContext({ text }: Word): string {
  return text === 'A' ? text : text.slice(-LETTERS_OF_CONTEXT).toLowerCase()
}
