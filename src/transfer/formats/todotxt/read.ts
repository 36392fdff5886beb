import { msg } from '@/i18n/message'
import { isDate, isTime } from '@/model/dates/calendar'
import { dueIn, readInstant, readMoment } from '@/model/dates/moments'
import { ruleForPeriod } from '@/model/repeat/foreign'
import type { Priority } from '@/model/todo/todo'
import type { ReadContext } from '@/transfer/import/read/context'
import { dateOrderOf, type WrittenDate } from '@/transfer/import/read/date-order'
import { type Draft, keepInNotes, NOT_A_DATE } from '@/transfer/import/read/draft'
import { isTableName } from '@/transfer/import/read/filenames'
import type { Importer } from '@/transfer/import/read/importer'
import { filledLines, indentOf, Outline } from '@/transfer/import/read/lines'
import { refusal } from '@/transfer/import/read/refusals'

const START = /^(x\s+)?(?:\(([A-Z])\)\s+)?(?:(\d{4}-\d\d-\d\d)\s+)?(?:(\d{4}-\d\d-\d\d)\s+)?/
const KEY = /^(due|time|rec|rrule|series|moved|pri|t):(.+)$/i
const PLUS_ONE_OR_PHONE = /^\+(1|\d{7,})$/
const LONGEST_LINE = 1_000_000
const RULED_LINE = /^[-=_*]{3,}$/

export const todoTxtImporter: Importer = {
  format: 'todotxt',
  formerly: {
    format: 'todotxt',
    detect: ({ text }) => /(^|\s)(t:|[+@][^\p{L}\s]+(\s|$))/iu.test(text),
    read: ({ text, filename }, context) => readTodoTxt(text, filename, context, true),
  },
  // Any text is a plain list.
  detect: () => true,
  read: ({ text, filename }, context) => readTodoTxt(text, filename, context),
}

/** `isReleased` reads as the first release did, with `t:` and names without a letter left in the title. */
export function readTodoTxt(text: string, filename: string, context: ReadContext, isReleased = false): void {
  const outline = new Outline<Draft>()
  const dues: (WrittenDate & { draft: Draft })[] = []
  const instants = new Map<string, string | null>()
  const instantOn = (date: string): string | null => {
    if (!instants.has(date)) instants.set(date, readInstant(date, context.options.timeZone))
    return instants.get(date) ?? null
  }

  for (const [written, line] of filledLines(text)) {
    if (written.length > LONGEST_LINE) {
      throw refusal(msg('import.todotxt.longLine', { line: String(line) }))
    }
    const content = isTableName(filename) ? unquoted(written.trim()) : written.trim()
    if (RULED_LINE.test(content)) continue
    const draft = context.add({ title: content, line })
    draft.parent = outline.parentOf(draft, indentOf(written))
    const rest = readStart(draft, instantOn)
    readWords(draft, rest, isReleased)
    if (draft.createdAt) draft.written = content
    // A subtask lives in its parent's list, so its own project is kept as a tag.
    if (draft.parent && typeof draft.list === 'string' && draft.list !== draft.parent.list)
      draft.tags?.push(draft.list)
    if (draft.dueDate && !isDate(draft.dueDate)) dues.push({ text: draft.dueDate, line, draft })
  }

  const order = dateOrderOf(dues, [], context)
  for (const { text, draft } of dues) {
    const moment = readMoment(text, order)
    if (moment)
      Object.assign(
        draft,
        dueIn({ ...moment, time: moment.time ?? draft.dueTime ?? null }, context.options.timeZone),
      )
  }
}

/** A sheet of one column is a plain list, but for the quotes around a cell with a comma. */
const unquoted = (cell: string): string =>
  /^".*"$/.test(cell) ? cell.slice(1, -1).replaceAll('""', '"') : cell

const priorityOf = (letter: string): Priority =>
  ({ A: 'high' as const, B: 'medium' as const })[letter] ?? 'low'

/** Reads the marks that only count first on the line, and returns the rest. */
function readStart(draft: Draft, instantOn: (date: string) => string | null): string {
  const [marks = '', done, letter, first, second] = START.exec(draft.title) ?? []
  const rest = draft.title.slice(marks.length)
  const stamp = (label: string, date: string | undefined): string | null => {
    const instant = date ? instantOn(date) : null
    if (!instant) keepInNotes(draft, label, date, NOT_A_DATE)
    return instant
  }
  draft.completed = Boolean(done)
  draft.priority = letter ? priorityOf(letter) : null
  draft.completedAt = done ? stamp('Completed', first) : null
  draft.createdAt = stamp('Created', done ? second : first)
  return !done && second ? `${second} ${rest}` : rest
}

/** An export ends a line with one list, the tags and the keys, in that order. */
function startOfNames(words: string[]): number {
  const last = words.findLastIndex((word) => !/^@./.test(word) && !KEY.test(word))
  const word = words[last] ?? ''
  return last > 0 && word.startsWith('+') && !PLUS_ONE_OR_PHONE.test(word) ? last : last + 1
}

function readWords(draft: Draft, text: string, isReleased: boolean): void {
  const tags: string[] = []
  const words = text.split(/\s+/)
  // Without a letter it is a telephone number or a price, unless it is where an export puts lists and tags.
  const firstName = draft.createdAt && !isReleased ? startOfNames(words) : words.length
  const title = words.filter((word, index) => {
    if (isReleased && /^t:/i.test(word)) return true
    const isName = /^[+@]./.test(word) && (/\p{L}/u.test(word) || index >= firstName)
    if (!isName) return !readKey(draft, word)
    const name = word.slice(1).replace(/[,;.!?]$/, '')
    if (word.startsWith('+') && !draft.list) draft.list = name
    else tags.push(name)
    return false
  })
  draft.tags = tags
  draft.title = title.join(' ') || text
}

/** False for a word that stays in the title. */
function readKey(draft: Draft, word: string): boolean {
  const [, name, value = ''] = KEY.exec(word) ?? []
  const key = name?.toLowerCase()
  if (key === 'due' && !draft.dueDate) {
    draft.dueDate = value
  } else if (key === 'time' && draft.dueDate && !draft.dueTime && isTime(value)) {
    draft.dueTime = value
  } else if (key === 't' && !draft.startDate && isDate(value)) {
    draft.startDate = value
  } else if (key === 'pri' && !draft.priority && /^[a-z]$/i.test(value)) {
    draft.priority = priorityOf(value.toUpperCase())
  } else if ((key === 'rec' || key === 'rrule') && !draft.repeat) {
    // With a plus, a repeat counts from the due date.
    draft.repeatFrom = value.startsWith('+') ? 'due' : 'completion'
    const period = value.replace(/^\+/, '')
    draft.repeat = ruleForPeriod(period) ?? period
  } else if (key === 'series' && draft.repeat && !draft.repeatStart && isDate(value)) {
    draft.repeatStart = value
  } else if (key === 'moved' && draft.repeat && !draft.movedFrom && isDate(value)) {
    draft.movedFrom = value
  } else {
    return false
  }
  return true
}
