import type { Calendar, Said } from './form'
import { anyOf } from './patterns'
import type { Phrasebook, Sign, Signs } from './phrasebook'

/** A phrase that could be a date, in the text around it. */
export type Candidate = Required<Sign>

/** What one language knows of words that only look like a date. */
export interface Caution {
  partInTitle: (candidate: Candidate) => 'first-word' | 'all' | undefined
  /** "Tomorrow ring the bank" opens with when. "Sunday roast" and "Tomorrow Never Dies" do not. */
  opensWithWhen: (candidate: Candidate) => boolean
  /** Whether what is left of a line says something of when that the phrase does not. */
  saysMoreOfWhen: (rest: string, said: Said) => boolean
  halfOfDay: (title: string) => Calendar['half']
  needsNoun: (before: string) => boolean
}

export function cautionOf(book: Phrasebook): Caution {
  const { mentions = {}, hints = {} } = book
  const anywhere = (patterns: string[] = []): RegExp =>
    anyOf(patterns, book, '(?<![\\p{L}\\d#@.])', '(?![\\p{L}\\d])')
  const hint = (pattern = ''): RegExp => anyOf(pattern, book, '\\b', '\\b')

  const isName = anySign(book, book.names)
  const firstWordIsTitle = anySign(book, book.firstWordIsTitle)
  const allIsTitle = anySign(book, book.allIsTitle)
  const always = anywhere(mentions.always)
  const besideTime = anywhere(mentions.besideTime)
  const besideRepeat = anywhere(mentions.besideRepeat)
  const topics = new RegExp(anyOf(mentions.topics ?? [], book, '\\b', '(?= |$)'), 'gu')
  const [morning, evening, neither] = [hint(hints.morning), hint(hints.evening), hint(hints.neither)]
  const beforeNoun = anyOf(book.beforeNoun ?? '', book, ...EDGES.before)

  return {
    partInTitle(candidate) {
      if (isName(candidate)) return 'all'
      if (firstWordIsTitle(candidate)) return 'first-word'
      return allIsTitle(candidate) ? 'all' : undefined
    },
    opensWithWhen: anySign(book, book.openings),
    saysMoreOfWhen(rest, { date, rule }) {
      if (!date && !rule) return always.test(rest) || besideTime.test(rest)
      return always.test(rest.replace(topics, '…')) || (rule !== undefined && besideRepeat.test(rest))
    },
    halfOfDay(title) {
      if (neither.test(title)) return undefined
      if (morning.test(title)) return 'am'
      return evening.test(title) ? 'pm' : undefined
    },
    needsNoun: (before) => beforeNoun.test(before),
  }
}

const PARTS = ['phrase', 'before', 'after', 'typed'] as const

const EDGES: Record<keyof Sign, [string, string]> = {
  before: ['(?:^| )', '$'],
  phrase: ['^', '(?: |$)'],
  after: ['^', '$'],
  typed: ['', ''],
}

function anySign(book: Phrasebook, signs: Signs = {}): (candidate: Candidate) => boolean {
  const compiled = Object.values(signs).map((sign) =>
    PARTS.flatMap((part) => (sign[part] ? { part, pattern: anyOf(sign[part], book, ...EDGES[part]) } : [])),
  )
  return (candidate) =>
    compiled.some((sign) => sign.every(({ part, pattern }) => pattern.test(candidate[part])))
}
