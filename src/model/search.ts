import { cleanText, fold } from './text'
import type { TodoContent } from './todo'

const MOST_WORDS = 12

export const searchText = ({ title, notes, tags }: TodoContent): string =>
  fold([title, notes, ...tags.map((tag) => `#${tag}`)].join('\n'))

/** A todo matches when it holds every one of these, anywhere. No character has a special meaning. */
export function searchWords(query: string): string[] {
  return [...new Set(fold(cleanText(query)).split(/\s+/).filter(Boolean))].slice(0, MOST_WORDS)
}

export function matches(todo: TodoContent, words: string[]): boolean {
  const text = searchText(todo)
  return words.length > 0 && words.every((word) => text.includes(word))
}

export interface Stretch {
  text: string
  match: boolean
}

/** Cuts a text into the stretches that match a word and those between them. */
export function markMatches(text: string, words: string[]): Stretch[] {
  // Folding changes lengths, so each folded unit remembers the letter that it came from.
  const letters = text.match(/\P{M}\p{M}*|\p{M}+/gu) ?? []
  const foldedLetters = letters.map(fold)
  const folded = foldedLetters.join('')
  const origins = foldedLetters.flatMap((letter, index) => Array<number>(letter.length).fill(index))
  const matched = new Set(words.flatMap((word) => placesOf(word, folded)).map((place) => origins[place]))

  const stretches: Stretch[] = []
  letters.forEach((letter, index) => {
    const last = stretches.at(-1)
    if (last?.match === matched.has(index)) last.text += letter
    else stretches.push({ text: letter, match: matched.has(index) })
  })
  return stretches
}

/** The words around the first match in a long text, or nothing if there is no match. */
export function excerpt(text: string, words: string[]): Stretch[] {
  const folded = fold(text)
  if (!words.some((word) => folded.includes(word))) return []
  const stretches = markMatches(text.replace(/\s+/g, ' '), words)
  const first = stretches.findIndex((stretch) => stretch.match)
  const lead = [...(stretches[first - 1]?.text ?? '')]
  const following = stretches
    .slice(first, first + 6)
    .map(({ text, match }) => ({ text: [...text].slice(0, 150).join(''), match }))
  return [{ text: `${lead.length > 30 ? '…' : ''}${lead.slice(-30).join('')}`, match: false }, ...following]
}

function placesOf(word: string, text: string): number[] {
  const places: number[] = []
  for (let at = text.indexOf(word); at >= 0; at = text.indexOf(word, at + word.length)) {
    for (let offset = 0; offset < word.length; offset++) places.push(at + offset)
  }
  return places
}
