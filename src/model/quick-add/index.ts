import type { Text } from '@/i18n/message'
import { longDay, withTime } from '../dates/words'
import { describeRepeat } from '../repeat/words'
import type { Priority, RepeatFrom } from '../todo/todo'
import type { Person, TimeFormat } from '../user'
import type { Calendar } from './form'
import { grammarsOf, readWholePhrase } from './grammar'
import { type Reading, readLine } from './line'
import { NO_WHEN, type Piece, type When, whenOf } from './phrase'
import { findAssignee, findList, findPriority, findTags, type Token } from './tokens'
import { joinWords, plainText, splitWords, type Word } from './words'

export interface QuickAddContext extends Calendar {
  timeFormat: TimeFormat
  /** The lists that the user may add to. */
  lists: { id: string; name: string }[]
  /** Members of the list named by `+List`, or of the page's list for null. Asked only for an `@name`. */
  people: (listId: string | null) => Person[]
  /** Keys of dismissed chips, whose words stay in the title. */
  keep?: string[]
}

export interface Chip {
  /** The same for the same words, wherever in the text they move. */
  key: string
  kind: 'date' | 'repeat' | 'tag' | 'priority' | 'list' | 'assignee'
  label: Text
  words: string
}

export interface QuickAdd {
  title: string
  dueDate: string | null
  dueTime: string | null
  repeat: string | null
  repeatFrom: RepeatFrom
  priority: Priority | null
  tags: string[]
  listId: string | null
  assigneeId: string | null
  chips: Chip[]
}

/** Gives a token's value, and makes its words a chip, unless that chip was dismissed. */
type Take = <Value>(kind: Chip['kind'], token: Token<Value> | undefined) => Value | null

/** More than the longest title with every token. Reading a megabyte would hold up every other request. */
const LONGEST_LINE = 20_000

export function readQuickAdd(text: string, context: QuickAddContext): QuickAdd {
  if (text.length > LONGEST_LINE) return literal(text)
  const words = splitWords(text)
  const tokenWords = new Set<Word>()
  const chipOf = new Map<Word, Chip>()
  const untouched = (): Word[] => words.filter((word) => !tokenWords.has(word))
  const take: Take = (kind, token) => {
    if (!token) return null
    const key = `${kind}:${plainText(token.words)}`
    const chip = { key, kind, label: token.label, words: joinWords(token.words) }
    if (!token.staysInTitle) for (const word of token.words) tokenWords.add(word)
    if (token.words.length === 0 || context.keep?.includes(key)) return null
    for (const word of token.words) chipOf.set(word, chip)
    return token.value
  }

  const listId = take('list', findList(words, context.lists))
  const people = (): Person[] => context.people(listId)
  const assigneeId = take('assignee', findAssignee(untouched(), people))
  const grammars = grammarsOf(context.language)
  const outsideList = words.filter((word) => chipOf.get(word)?.kind !== 'list')
  const priority = take('priority', findPriority(outsideList, grammars))
  const tags = findTags(untouched(), grammars).flatMap((tag) => take('tag', tag) ?? [])
  const dismissed = context.keep?.flatMap((key) => /^(?:date|repeat):(.+)/.exec(key)?.[1] ?? []) ?? []
  const reading = readLine(untouched(), context, dismissed)
  const when = reading ? takeWhen(reading, context, take) : NO_WHEN

  const left = joinWords(words.filter((word) => !chipOf.has(word) || !tokenWords.has(word)))
  const endsInDate = reading?.words.every((word) => chipOf.has(word))
  const title = endsInDate ? left.replace(/(?:\s[-–—]|[,;])$/, '').trimEnd() : left
  if (!title) return literal(text)
  const chips = distinct(words.flatMap((word) => chipOf.get(word) ?? []))
  return { title, ...when, priority, tags: [...new Set(tags)], listId, assigneeId, chips }
}

/** Reads a phrase that is nothing but a date, a time or a repeat. Null if it is not wholly understood. */
export function readWhen(phrase: string, calendar: Calendar): When | null {
  return readWholePhrase(splitWords(phrase), calendar)?.when ?? null
}

function distinct(chips: Chip[]): Chip[] {
  return [...new Map(chips.map((chip) => [chip.key, chip])).values()]
}

function literal(text: string): QuickAdd {
  return {
    title: text.trim(),
    ...NO_WHEN,
    priority: null,
    tags: [],
    listId: null,
    assigneeId: null,
    chips: [],
  }
}

/** A repeat and the date or time beside it are two chips, and either can be dismissed alone. */
function takeWhen({ pieces, words, when }: Reading, context: QuickAddContext, take: Take): When {
  const { now, dateOrder, timeFormat } = context
  const isRepeat = ({ said }: Piece): boolean =>
    Boolean(said.rule || said.except || said.end || said.afterCompletion)
  const inRepeat = pieces.flatMap((piece) => Array<boolean>(piece.length).fill(isRepeat(piece)))
  const day = longDay(when.dueDate ?? now.date, now.date, dateOrder)
  const dated = take('date', {
    value: when,
    label: withTime(day, when.dueTime, timeFormat),
    words: words.filter((_, index) => !inRepeat[index]),
  })
  if (!when.repeat) return dated ?? NO_WHEN

  const repeating = dated ?? whenOf(pieces.filter(isRepeat), context)
  if (!repeating?.repeat) return NO_WHEN
  const repeated = take('repeat', {
    value: repeating,
    label: describeRepeat(repeating.repeat, repeating.repeatFrom, dateOrder),
    words: words.filter((_, index) => inRepeat[index]),
  })
  return repeated ?? { ...(dated ?? NO_WHEN), repeat: null, repeatFrom: 'due' }
}
