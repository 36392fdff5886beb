import { daysBetween } from '@/model/dates/calendar'
import { readMoment } from '@/model/dates/moments'
import { lastCovered } from '@/model/repeat/occurrences'
import type { Todo } from '@/model/todo/todo'
import { type Dates, datesOf, daysLater, repeatOf } from './dates'
import { replace } from './edit'
import { all, type Component, first, textOf } from './lines'
import { recurrenceOf } from './recurrence'
import { dateLine, START_MARK, startLines, withTimedEnd } from './schedule'
import { escaped, type Line, stamp } from './text'
import type { CalendarTimes } from './times'

const START_NAMES = ['DTSTART', START_MARK]
const RULE_NAMES = ['RRULE', 'X-TICKBOX-REPEAT', 'X-TICKBOX-REPEAT-START']

/** DUE, DTSTART and RRULE each depend on the others, so they are patched together. */
export function patchDates(vtodo: Component, todo: Todo, times: CalendarTimes): void {
  const before = datesOf(vtodo, times)
  const storedRepeat = repeatOf(vtodo, times)
  // A todo that is done has handed its series on, and with a rule a client would start a second one.
  const repeat = todo.completedAt === null && todo.successorId === null ? todo.repeat : null
  const isMoved =
    (before.due?.dueDate ?? null) !== todo.dueDate || (before.due?.dueTime ?? null) !== todo.dueTime
  const isNewRule = repeat !== storedRepeat
  const isNewStart = before.startDate !== todo.startDate

  if (!repeat && (storedRepeat || (!todo.dueDate && (isMoved || isNewStart)))) writeRule(vtodo, [])
  const isDueImplied = todo.dueDate !== null && !first(vtodo, 'DUE') && (isNewStart || isNewRule)
  const needsStart = isNewRule && repeat !== null && !before.start
  if (isMoved || isDueImplied) writeFloating(vtodo, todo, before, needsStart)
  else if (isNewStart || needsStart) writeStart(vtodo, todo, times, needsStart)

  // A rule that came with no date must not come to life with the new one.
  if (!repeat && repeatOf(vtodo, times)) writeRule(vtodo, [])
  if (!repeat || !todo.dueDate) return
  const isNewType = Boolean(before.due?.dueTime) !== Boolean(todo.dueTime)
  const isRespelled = isMoved && (first(vtodo, 'X-TICKBOX-REPEAT') || (isNewType && repeat.includes('UNTIL')))
  if (!isRespelled && repeatOf(vtodo, times) === repeat) return
  // The rule names days on the user's clock, so the dates must fall on the same days as written.
  const { start, due } = datesOf(vtodo, times)
  if (readMoment(textOf(vtodo, start ? 'DTSTART' : 'DUE'))?.date !== (start ?? due)?.dueDate)
    writeFloating(vtodo, todo, before, true)
  writeRule(vtodo, ruleLines({ ...todo, repeat, dueDate: todo.dueDate }, times.timeZone))
}

function writeFloating(vtodo: Component, todo: Todo, before: Dates, needsStart: boolean): void {
  const { dueDate, dueTime, startDate } = todo
  replace(vtodo, ['DUE', 'DURATION'], [dueDate && dateLine('DUE', [dueDate], dueTime)])
  if (startDate) {
    const kept = (before.startDate && before.start?.dueTime) || null
    const time =
      dueTime && kept && `${startDate}${kept}` <= `${dueDate}${dueTime}` ? kept : dueTime && '00:00'
    replace(vtodo, START_NAMES, startLines(startDate, dueDate ? time : kept))
  } else {
    const mirrors = needsStart || (before.start && (!before.startDate || first(vtodo, 'RRULE')))
    replace(vtodo, START_NAMES, [mirrors && dueDate ? dateLine('DTSTART', [dueDate], dueTime) : null])
  }
}

/** Leaves DUE's line alone, and so writes DTSTART in the same zone. */
function writeStart(vtodo: Component, todo: Todo, times: CalendarTimes, needsStart: boolean): void {
  const before = datesOf(vtodo, times)
  const due = first(vtodo, 'DUE')
  const written = readMoment(due?.value ?? '')?.date
  if (due && written && todo.dueDate) {
    const date = daysLater(written, daysBetween(todo.dueDate, todo.startDate ?? todo.dueDate)) ?? written
    const isWanted = Boolean(todo.startDate || needsStart || first(vtodo, 'RRULE'))
    replace(vtodo, START_NAMES, [
      isWanted && `DTSTART${due.parameters}:${stamp(date)}${stamp(due.value.trim()).slice(8)}`,
      todo.startDate && `${START_MARK}:${stamp(todo.startDate)}`,
    ])
    // Near midnight, a change of the clocks between the two can put it on another day.
    if (datesOf(vtodo, times).startDate === todo.startDate) return
  }
  writeFloating(vtodo, todo, before, needsStart)
}

function writeRule(vtodo: Component, lines: Line[]): void {
  // Listed days are Tickbox's only beside its own rule. A client's stay.
  const hasOwnDays = first(vtodo, 'X-TICKBOX-REPEAT') && all(vtodo, 'RDATE').length > 0
  replace(vtodo, hasOwnDays ? [...RULE_NAMES, 'RDATE', 'EXDATE'] : RULE_NAMES, lines)
}

function ruleLines(todo: Todo & { repeat: string; dueDate: string }, timeZone: string): Line[] {
  const { repeat, dueDate, dueTime } = todo
  const anchor = (todo.repeatFrom === 'due' && todo.repeatStart) || dueDate
  const { rule = repeat, added = [], removed = [] } = recurrenceOf(repeat, anchor, lastCovered(todo)) ?? {}
  const isRespelled = rule !== repeat || added.length > 0
  return [
    `RRULE:${dueTime ? withTimedEnd(rule, dueTime, timeZone) : rule}`,
    dateLine('RDATE', added, dueTime),
    dateLine('EXDATE', removed, dueTime),
    isRespelled && `X-TICKBOX-REPEAT:${escaped(repeat)}`,
    isRespelled && `X-TICKBOX-REPEAT-START:${stamp(anchor)}`,
  ]
}
