import { dateParts } from '@/model/dates/calendar'
import { wallClock } from '@/model/dates/zones'
import { WEEKDAYS_RULE } from '@/model/repeat/foreign'
import { findDate, namesDays } from '@/model/repeat/pattern'
import { parseRule } from '@/model/repeat/rule'
import type { ExportTodo } from '@/model/transfer/export'
import type { Writer } from '@/transfer/export/writer'

const LETTERS = { high: 'A', medium: 'B', low: 'C' }
const PLAIN_RULE = /^FREQ=([DWMY])[A-Z]+(?:;INTERVAL=(\d+))?$/

export const todoTxtWriter: Writer = (_, { timeZone }) => {
  const day = (instant: string): string => wallClock(new Date(instant), timeZone).date
  return {
    start: '',
    todo: (todo, list) => {
      const letter = todo.priority && LETTERS[todo.priority]
      const words = [
        todo.completedAt ? `x ${day(todo.completedAt)}` : letter && `(${letter})`,
        // Always there, so that a title such as "x marks the spot" is never first on the line.
        day(todo.createdAt),
        todo.title,
        !list.inbox && `+${list.name.replace(/\s+/g, '-')}`,
        ...todo.tags.map((tag) => `@${tag}`),
        todo.dueDate && `due:${todo.dueDate}`,
        todo.dueTime && `time:${todo.dueTime}`,
        todo.startDate && `t:${todo.startDate}`,
        repeatKey(todo),
        seriesKey(todo),
        todo.repeat && todo.movedFrom && `moved:${todo.movedFrom}`,
        todo.completedAt && letter && `pri:${letter}`,
      ]
      return `${words.filter(Boolean).join(' ')}\n`
    },
    end: '',
  }
}

/** Other programs know `rec:`, which can only say "every so many". */
function repeatKey({ repeat, repeatFrom }: ExportTodo): string | null {
  if (!repeat) return null
  const plus = repeatFrom === 'due' ? '+' : ''
  if (repeat === WEEKDAYS_RULE) return `rec:${plus}1b`
  const [, unit, interval = '1'] = PLAIN_RULE.exec(repeat) ?? []
  return unit ? `rec:${plus}${interval}${unit.toLowerCase()}` : `rrule:${plus}${repeat}`
}

/** Only where the due date would not do as the series' start: it was moved, or is a short month's end. */
function seriesKey({ repeat, repeatFrom, repeatStart, dueDate }: ExportTodo): string | null {
  if (!repeat || !repeatStart || !dueDate || repeatFrom !== 'due') return null
  const rule = parseRule(repeat)
  const isOnSchedule = findDate(rule, repeatStart, dueDate, dueDate) !== null
  const countsMonths = rule.freq === 'MONTHLY' || rule.freq === 'YEARLY'
  const isCutShort = countsMonths && !namesDays(rule) && dateParts(dueDate).day !== dateParts(repeatStart).day
  return isOnSchedule && !isCutShort ? null : `series:${repeatStart}`
}
