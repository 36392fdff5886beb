import { usernameKey } from './account'
import type { Person } from './user'

export interface Mention {
  person: Person
  /** Where `@name` starts and ends in the text. */
  start: number
  end: number
}

const CODE = /```[\s\S]*?(?:```|$)|`[^`]*`/
/** An `@` within a word or a path is part of an address. */
const AT_NAME = /(?<![\p{L}\p{N}/])@([\p{L}\p{N}][\p{L}\p{M}\p{N}._@+-]{0,63})/u
const CODE_OR_NAME = new RegExp(`${CODE.source}|${AT_NAME.source}`, 'gu')

/** Each `@name` in some Markdown that names one of these people. Code mentions nobody. */
export function mentionsIn(text: string, people: Person[]): Mention[] {
  return [...text.matchAll(CODE_OR_NAME)].flatMap(({ 1: word, index: start }) => {
    const found = word && personNamed(word, people)
    return found ? { person: found.person, start, end: start + 1 + found.name.length } : []
  })
}

/** A name may end in a full stop, but so may the sentence. */
function personNamed(name: string, people: Person[]): { person: Person; name: string } | undefined {
  const key = usernameKey(name)
  const person = people.find(({ username }) => usernameKey(username) === key)
  if (person) return { person, name }
  return /[._@+-]$/.test(name) ? personNamed(name.slice(0, -1), people) : undefined
}
