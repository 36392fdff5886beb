import { fold } from '../text'
import { holds, type Term } from './search'

export interface Stretch {
  text: string
  match: boolean
}

/** Cuts a text into the stretches that match a term and those between them. */
export function markMatches(text: string, terms: Term[]): Stretch[] {
  // Folding changes lengths, so each folded unit remembers the letter that it came from.
  const letters = text.match(/\P{M}\p{M}*|\p{M}+/gu) ?? []
  const foldedLetters = letters.map(fold)
  const folded = foldedLetters.join('')
  const origins = foldedLetters.flatMap((letter, index) => Array<number>(letter.length).fill(index))
  const matched = new Set(terms.flatMap((term) => navLinksOf(term, folded)).map((place) => origins[place]))

  const stretches: Stretch[] = []
  letters.forEach((letter, index) => {
    const last = stretches.at(-1)
    if (last?.match === matched.has(index)) last.text += letter
    else stretches.push({ text: letter, match: matched.has(index) })
  })
  return stretches
}

/** The words around the first match in a long text, or nothing if there is no match. */
export function excerpt(text: string, terms: Term[]): Stretch[] {
  const folded = fold(text)
  if (!terms.some((term) => holds(folded, term))) return []
  const stretches = markMatches(text.replace(/\s+/g, ' '), terms)
  const first = stretches.findIndex((stretch) => stretch.match)
  const lead = [...(stretches[first - 1]?.text ?? '')]
  const following = stretches
    .slice(first, first + 6)
    .map(({ text, match }) => ({ text: [...text].slice(0, 150).join(''), match }))
  return [{ text: `${lead.length > 30 ? '…' : ''}${lead.slice(-30).join('')}`, match: false }, ...following]
}

/** Every place in the text that a match covers, with the punctuation inside it. */
function navLinksOf({ text: wanted, ignores }: Term, text: string): number[] {
  const kept = text.split('').flatMap((unit, place) => (ignores.includes(unit) ? [] : [place]))
  const bare = kept.map((place) => text[place]).join('')
  const places: number[] = []
  for (let at = bare.indexOf(wanted); at >= 0; at = bare.indexOf(wanted, at + wanted.length)) {
    const [first = 0, last = 0] = [kept[at], kept[at + wanted.length - 1]]
    for (let place = first; place <= last; place++) places.push(place)
  }
  return places
}
