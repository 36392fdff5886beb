import type { Calendar } from './form'
import { type Grammar, grammarsOf } from './grammar'
import { MAX_WORDS, type Phrase, readPhrase, together } from './phrase'
import { joinWords, plainText, textBefore, type Word } from './words'

/** A phrase, and the words of the line that make it. */
export interface Reading extends Phrase {
  words: Word[]
}

const MAX_OPENING_WORDS = 5

/** The whole of what the words say about when, or none of it. `dismissed` are phrases to pass over. */
export function readLine(words: Word[], calendar: Calendar, dismissed: string[]): Reading | null {
  const grammars = grammarsOf(calendar.language)
  for (const [index, grammar] of grammars.entries()) {
    const reading = readIn(grammar, words, calendar)
    // English comes last, and is left whatever it can read too: "3pm" may be the end of "at 3pm".
    const others = grammars.slice(index + 1)
    if (!reading || others.some((other) => phraseIn(other, reading.words, calendar))) continue
    const said = together(reading.pieces)
    // A date that has just gone by is more likely spoken of than a year away, unless it is an anniversary.
    if (said.justPassed && said.rule?.freq !== 'YEARLY') return null
    const title = plainText(words.filter((word) => !reading.words.includes(word)))
    const rest = dismissed.reduce((text, kept) => text.replace(kept, ''), title)
    if (!grammars.some(({ saysMoreOfWhen, spell }) => saysMoreOfWhen(spell(rest), said))) return reading
  }
  return null
}

function readIn(grammar: Grammar, words: Word[], calendar: Calendar): Reading | null {
  const ending = findEnding(grammar, words, calendar)
  if (!ending) return null
  const before = words.slice(0, -ending.length)
  const hints = grammarsOf(calendar.language).map(({ halfOfDay, textOf }) => halfOfDay(textOf(before)))
  const hinted = { ...calendar, half: hints.find(Boolean) ?? grammar.usualHalf }
  const read = (words: Word[]): Phrase | null => phraseIn(grammar, words, hinted)
  const opening = openingsOf(grammar, before).find(
    (opening) => read(opening) && read([...opening, ...ending]),
  )
  const whole = [...(opening ?? []), ...ending]
  const phrase = read(whole)
  return phrase && { ...phrase, words: whole }
}

/** The first words, longest first, that might complete the ending: "Tomorrow ring the bank at 2pm". */
function openingsOf({ opensWithWhen, textOf }: Grammar, words: Word[]): Word[][] {
  const openings = words.slice(1, MAX_OPENING_WORDS + 1).flatMap((next, index) => {
    const opening = words.slice(0, index + 1)
    const candidate = { before: '', phrase: textOf(opening), after: textOf([next]), typed: next.text }
    return /[,:]$/.test(joinWords(opening)) || opensWithWhen(candidate) ? [opening] : []
  })
  return openings.reverse()
}

/** The longest date or repeat that the words end in, unless it reads as part of the title. */
function findEnding(grammar: Grammar, words: Word[], calendar: Calendar): Word[] | null {
  if (!grammar.mayEndInPhrase(words.slice(-MAX_WORDS))) return null
  for (let start = Math.max(0, words.length - MAX_WORDS); start < words.length; start++) {
    const ending = words.slice(start)
    const phrase = grammar.textOf(ending)
    if (!readPhrase(phrase, grammar.forms, calendar)) continue
    const parts = readersOf(ending, calendar).map(({ partInTitle, spell }) =>
      partInTitle({ before: spell(textBefore(words, start)), phrase, after: '', typed: joinWords(ending) }),
    )
    if (parts.includes('all')) return null
    if (!parts.includes('first-word')) return start === 0 ? null : ending
  }
  return null
}

/** The grammars in which the words are a phrase: "3 April" is both German and English. */
function readersOf(words: Word[], calendar: Calendar): Grammar[] {
  return grammarsOf(calendar.language).filter((grammar) => phraseIn(grammar, words, calendar))
}

function phraseIn({ textOf, forms }: Grammar, words: Word[], calendar: Calendar): Phrase | null {
  return readPhrase(textOf(words).replace(/:(?= |$)/, ''), forms, calendar)
}
