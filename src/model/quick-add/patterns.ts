import { fold } from '../text'
import type { Phrasebook } from './phrasebook'
import { SHARED_WORDS } from './vocabulary'

/** `{weekday}` is one of the phrasebook's words, and `{weekday+}` a list of them. */
export const SLOT = /(?<!\\p)\{([a-z]\w+)(\+?)\}/gi

/** A phrasebook's pattern as the source of a regular expression. Given `slots`, it captures and lists them. */
export function expand(pattern: string, book: Phrasebook, slots?: string[]): string {
  const source = withoutAccents(pattern).replace(/\[.*?\]|\\.|\((?!\?)/g, (it) => (it === '(' ? '(?:' : it))
  return source.replace(SLOT, (_, name: string, isList: string) => {
    const word = book.words?.[name] ?? SHARED_WORDS[name]
    if (!word) throw new Error(`The phrasebook has no {${name}}.`)
    slots?.push(name)
    const choices = typeof word === 'string' ? word : Object.values(word).join('|')
    const one = `(?:${expand(choices, book, isList ? undefined : slots)})`
    const all = isList ? `${one}(?:(?:${expand('{and}', book)}|[ ,/])${one})*` : one
    return slots ? `(${all})` : all
  })
}

/** Any of the patterns, with `before` and `after` around it. With none, it matches nothing. */
export function anyOf(patterns: string | string[], book: Phrasebook, before: string, after: string): RegExp {
  const source = expand([patterns].flat().join('|') || '(?!)', book)
  return new RegExp(`${before}(?:${source})${after}`, 'u')
}

/** Without the key for it, "ä" is typed as "a" or "ae". */
function withoutAccents(pattern: string): string {
  return pattern.replace(/[äöü]/g, '(?:$&e?)').replace(/(?!\w)\p{L}/gu, fold)
}
