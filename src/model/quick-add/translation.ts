import { type Form, form } from './form'
import { anyOf, expand, SLOT } from './patterns'
import { ENGLISH_FORMS, readPieces, together } from './phrase'
import type { Phrasebook } from './phrasebook'

/** A phrasebook's phrases as forms. Each is put into English, which knows what it means on the calendar. */
export function formsOf(book: Phrasebook): Form[] {
  return Object.entries(book.phrases ?? {}).map(([pattern, template]) => {
    const slots: string[] = []
    return form(`(?:${expand(pattern, book, slots)})(?=( .)?)`, (groups, calendar, earlier) => {
      const found = slots.flatMap((name, index) => (groups[index] ? { name, text: groups[index] } : []))
      const filled = template.replace(SLOT, (_, name: string) => {
        const index = found.findIndex((slot) => slot.name === name)
        const slot = index < 0 ? undefined : found.splice(index, 1)[0]
        return slot ? inEnglish(slot.text, book, name) : ''
      })
      // Many languages have one word for "by" and "until".
      const english = (earlier.rule ? filled.replace(/^by /, 'until ') : filled).trim().replace(/ +/g, ' ')
      const more = groups.at(-1) ? ' …' : ''
      for (const pieces of readPieces(english + more, ENGLISH_FORMS, calendar, earlier, english.length)) {
        return together(pieces)
      }
      return null
    })
  })
}

/** What a slot's word means, or each word of its list. The meaning `$&` is the word itself. */
function inEnglish(text: string, book: Phrasebook, name: string): string {
  const word = book.words?.[name]
  if (typeof word !== 'object') return text
  const meaningOf = (typed: string): string[] =>
    Object.entries(word)
      .filter(([, pattern]) => anyOf(pattern, book, '^', '$').test(typed))
      .map(([meaning]) => meaning.replace('$&', typed))
  return meaningOf(text)[0] ?? text.split(/[ ,/]/).flatMap(meaningOf).join(' and ')
}
