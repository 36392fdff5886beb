import { addDays, isDate } from '@/model/dates/calendar'
import { readMoment } from '@/model/dates/moments'
import { checkedRule } from '@/model/repeat/foreign'
import { lastCovered } from '@/model/repeat/occurrences'
import type { Todo } from '@/model/todo/todo'
import { all, type Component, textOf } from './lines'
import { type Recurrence, recurrenceOf } from './recurrence'

type Repeat = Partial<Pick<Todo, 'dueDate' | 'dueTime' | 'repeat' | 'repeatStart' | 'movedFrom'>> & {
  completed?: boolean
}

/** What a list of days of the year may stand for, where a program has dropped or outdated Tickbox's own lines. */
const LATE_IN_MONTH = [1, 2, 3, 4, 6].flatMap((interval) =>
  [29, 30].map((day) => `FREQ=MONTHLY;INTERVAL=${interval};BYMONTHDAY=${day}`),
)

/**
 * Gives a todo that Tickbox exported the repeat that it had. Another program may have changed the RRULE or the date
 * since, so the old repeat counts only if it would be exported as what the file now says.
 * Returns the entry without the dates that only served to spell that repeat out.
 */
export function restoreRepeat(read: Repeat, todo: Component): Component {
  const { dueDate } = read
  if (!dueDate || !isDate(dueDate)) return todo
  const written = withDateAsEnd(read.repeat ?? '', read.dueTime)
  const anchor = dateIn(todo, 'X-TICKBOX-REPEAT-START')
  const movedFrom = dateIn(todo, 'X-TICKBOX-MOVED-FROM')
  if (!written) read.movedFrom = movedFrom
  // With a rule, the entry's date is already the series' own, and a move is in an exception.
  const covered = written ? dueDate : lastCovered({ dueDate, movedFrom })

  for (const repeat of candidates(textOf(todo, 'X-TICKBOX-REPEAT'), written)) {
    const series = read.completed && !written ? null : recurrenceOf(repeat, anchor ?? dueDate, covered)
    const isSame = series ? series.start === dueDate && partsOf(series.rule) === partsOf(written) : !written
    if (!isSame) continue
    Object.assign(read, { repeat, repeatStart: anchor, movedFrom })
    return series ? withoutListedDays(todo, series) : todo
  }
  return todo
}

function dateIn(todo: Component, name: string): string | null {
  const date = readMoment(textOf(todo, name))?.date
  return date && isDate(date) ? date : null
}

function candidates(own: string, written: string): string[] {
  const end = /(COUNT|UNTIL)=\d+/.exec(written)?.[0] ?? ''
  const guesses = written.includes('BYYEARDAY') ? LATE_IN_MONTH.map((rule) => `${rule};${end}`) : []
  return [own, ...guesses].filter(Boolean).flatMap((rule) => checkedRule(rule, 'UTC') ?? [])
}

/** The export's UNTIL is less than a day after the last occurrence, whatever zone it was made in. */
function withDateAsEnd(rule: string, dueTime: string | null | undefined): string {
  return rule.toUpperCase().replace(/(?<=UNTIL=)\d{8}T\d{6}Z/, (until) => {
    const { date, time } = readMoment(until) ?? {}
    if (!date || !time || !dueTime || !isDate(date)) return until
    return addDays(date, time < dueTime ? -1 : 0).replaceAll('-', '')
  })
}

/** Programs write a rule's parts back in an order of their own, and some add the defaults. */
export function partsOf(rule: string): string {
  const parts = rule.split(';').filter((part) => part !== 'INTERVAL=1' && part !== 'WKST=MO')
  return parts.sort().join(';')
}

function withoutListedDays(todo: Component, { added, removed }: Recurrence): Component {
  const within = (name: string, days: string[]) =>
    all(todo, name).filter(({ value }) =>
      value.split(',').every((text) => days.includes(readMoment(text)?.date ?? '')),
    )
  const spelled = new Set([...within('RDATE', added), ...within('EXDATE', removed)])
  return { ...todo, properties: todo.properties.filter((property) => !spelled.has(property)) }
}
