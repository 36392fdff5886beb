import { fold } from '../text'
import { type Term, without } from './search'

/** Marking is slow, so a long text is cut into pieces, and only those around its first match are marked. */
const PIECE = /.{1,100}/gsu

export interface Segment {
  text: string
  match: boolean
}

/** Cuts a text into the stretches that match a term and those between them. */
export function markMatches(text: string, terms: Term[]): Segment[] {
  // Folding changes lengths, so each folded unit remembers the letter that it came from.
  const letters = text.match(/\P{M}\p{M}*|\p{M}+/gu) ?? []
  const foldedLetters = letters.map(foldLetter)
  const folded = foldedLetters.join('')
  const origins = foldedLetters.flatMap((letter, index) => Array<number>(letter.length).fill(index))
  const matched = new Set(terms.flatMap((term) => placesOf(term, folded)).map((place) => origins[place]))

  const segments: Segment[] = []
  letters.forEach((letter, index) => {
    const last = segments.at(-1)
    if (last?.match === matched.has(index)) last.text += letter
    else segments.push({ text: letter, match: matched.has(index) })
  })
  return segments
}

const foldLetter = (letter: string): string =>
  letter.length === 1 && letter < '\x80' ? letter.toLowerCase() : fold(letter)

/** As much of a text as its excerpt needs, or nothing if there is no match. */
export function aroundFirstMatch(text: string, terms: Term[]): string | undefined {
  const pieces = text.match(PIECE) ?? []
  const at = firstMatchingPiece(pieces.map(fold), terms)
  return at === undefined ? undefined : pieces.slice(Math.max(at - 1, 0), at + 3).join('')
}

/** The words around the first match in a long text, or nothing if there is no match. */
export function excerpt(text: string, terms: Term[]): Segment[] {
  const around = aroundFirstMatch(text, terms)
  if (around === undefined) return []
  const segments = markMatches(around.replace(/\s+/g, ' '), terms)
  // A match that runs past these pieces goes unmarked.
  const first = Math.max(
    segments.findIndex((stretch) => stretch.match),
    0,
  )
  const lead = [...(segments[first - 1]?.text ?? '')]
  const following = segments
    .slice(first, first + 6)
    .map(({ text, match }) => ({ text: [...text].slice(0, 150).join(''), match }))
  return [{ text: `${lead.length > 30 ? '…' : ''}${lead.slice(-30).join('')}`, match: false }, ...following]
}

function firstMatchingPiece(folded: string[], terms: Term[]): number | undefined {
  const bareBy = new Map<string[], string[]>()
  const found = terms.flatMap(({ text, ignores }) => {
    const bare = bareBy.get(ignores) ?? folded.map((piece) => without(ignores, piece))
    bareBy.set(ignores, bare)
    const place = bare.join('').indexOf(text)
    return place < 0 ? [] : [pieceHolding(place, bare)]
  })
  return found.length > 0 ? Math.min(...found) : undefined
}

function pieceHolding(place: number, pieces: string[]): number {
  let end = 0
  return pieces.findIndex(({ length }) => {
    end += length
    return place < end
  })
}

/** Every place in the text that a match covers, with the punctuation inside it. */
function placesOf({ text: wanted, ignores }: Term, text: string): number[] {
  const bare = without(ignores, text)
  if (!bare.includes(wanted)) return []
  const kept: number[] = []
  for (let place = 0; place < text.length; place++) {
    if (text[place] === bare[kept.length]) kept.push(place)
  }
  const places: number[] = []
  for (let at = bare.indexOf(wanted); at >= 0; at = bare.indexOf(wanted, at + wanted.length)) {
    const [first = 0, last = 0] = [kept[at], kept[at + wanted.length - 1]]
    for (let place = first; place <= last; place++) places.push(place)
  }
  return places
}
