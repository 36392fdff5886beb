import type { Calendar } from './form'
import { saysMoreOfWhen } from './mentions'
import { halfOfDay, opensWithWhen, partInTitle } from './ordinary-english'
import { MAX_WORDS, mayEndInPhrase, type Phrase, readPhrase, together } from './phrase'
import { joinWords, plainText, textBefore, type Word } from './words'

/** A phrase, and the words of the line that make it. */
export interface Reading extends Phrase {
  words: Word[]
}

const MAX_OPENING_WORDS = 5

/** The whole of what the words say about when, or none of it. `dismissed` are phrases to pass over. */
export function readLine(words: Word[], calendar: Calendar, dismissed: string[]): Reading | null {
  const ending = readEnding(words, calendar)
  if (!ending) return null
  const before = words.slice(0, -ending.words.length)
  const hinted = { ...calendar, half: halfOfDay(plainText(before)) }
  const opening = findOpening(before, ending, hinted)
  const phrase = readPhrase(phraseOf([...opening, ...ending.words]), hinted)
  if (!phrase) return null

  const said = together(phrase.pieces)
  // A date that has just gone by is more likely spoken of than a year away, unless it is an anniversary.
  if (said.justPassed && said.rule?.freq !== 'YEARLY') return null
  const rest = dismissed.reduce(
    (text, kept) => text.replace(kept, ''),
    plainText(before.slice(opening.length)),
  )
  return saysMoreOfWhen(rest, said) ? null : { ...phrase, words: [...opening, ...ending.words] }
}

/** The first words, if they complete the ending: "Tomorrow ring the bank at 2pm". */
function findOpening(words: Word[], ending: Reading, calendar: Calendar): Word[] {
  for (let length = MAX_OPENING_WORDS; length > 0; length--) {
    const [opening, next] = [words.slice(0, length), words[length]]
    if (!next || !opensWithWhen(opening, next) || !readPhrase(phraseOf(opening), calendar)) continue
    if (readPhrase(phraseOf([...opening, ...ending.words]), calendar)) return opening
  }
  return []
}

const phraseOf = (words: Word[]): string => plainText(words).replace(/:(?= |$)/, '')

/** The longest date or repeat that the words end in, unless it reads as part of the title. */
function readEnding(words: Word[], calendar: Calendar): Reading | null {
  if (!mayEndInPhrase(plainText(words.slice(-MAX_WORDS)))) return null
  for (let start = Math.max(0, words.length - MAX_WORDS); start < words.length; start++) {
    const ending = words.slice(start)
    const text = plainText(ending)
    const phrase = readPhrase(text, calendar)
    if (!phrase) continue
    const part = partInTitle({ before: textBefore(words, start), phrase: text, typed: joinWords(ending) })
    if (part === 'first-word') continue
    return part === 'all' || start === 0 ? null : { ...phrase, words: ending }
  }
  return null
}
