import type { Reminder } from '@/model/todo/reminders'
import type { Draft } from '@/transfer/import/read/draft'
import { dayStartingAt, dueAt, fromEpoch, reminderAt } from '@/transfer/import/read/instants'
import type { JsonObject } from '@/transfer/import/read/json'

const MINUTE = 60_000
const HALF_A_DAY = 12 * 60 * MINUTE
const ALARM = { atInstant: 0, fromStart: 1, fromDue: 2 }
const FROM_COMPLETION = /;?FROM=COMPLETION/

/** Tasks.org marks a date that has a time by adding a second to it. */
const hasTime = (milliseconds: number): boolean => milliseconds % MINUTE > 0

export function readSchedule(task: JsonObject, alarms: JsonObject[], draft: Draft, timeZone: string): void {
  const due = task.number('duedate') ?? 0
  const start = task.number('hideuntil') ?? 0
  // A whole day is its local noon when it is due, and its local midnight when it starts.
  if (hasTime(due)) Object.assign(draft, dueAt(fromEpoch(due), timeZone))
  else if (due) draft.dueDate = dayStartingAt(fromEpoch(due - HALF_A_DAY), timeZone)
  if (hasTime(start)) draft.startDate = dueAt(fromEpoch(start), timeZone).dueDate
  else draft.startDate = dayStartingAt(fromEpoch(start), timeZone)

  const reminders = alarms.flatMap((alarm) => remindersOf(alarm, due, start, timeZone))
  if (reminders.length > 0) draft.reminders = reminders
  if (!draft.completed) readRepeat(task, draft, timeZone)
}

function readRepeat(task: JsonObject, draft: Draft, timeZone: string): void {
  const written = task.text('recurrence')
  if (!written) return
  draft.repeat = written.replace(/^RRULE:/, '').replace(FROM_COMPLETION, '')
  if (task.number('repeatfrom') === 1 || FROM_COMPLETION.test(written)) draft.repeatFrom = 'completion'
  const until = dueAt(fromEpoch(task.number('repeatuntil')), timeZone).dueDate
  if (until && !/UNTIL|COUNT/.test(written)) draft.repeat += `;UNTIL=${until}`
}

/** Every task is given alarms for when it starts, is due and is overdue, whether or not it has those dates. */
function remindersOf(alarm: JsonObject, due: number, start: number, timeZone: string): Reminder[] {
  const type = alarm.number('type') ?? ALARM.atInstant
  const time = alarm.number('time') ?? 0
  if (type === ALARM.atInstant) return reminderAt(fromEpoch(time), timeZone)
  if (type === ALARM.fromStart && start && (time || hasTime(start)))
    return reminderAt(fromEpoch(start + time), timeZone)
  if (type !== ALARM.fromDue || !due) return []
  if (time <= 0) return [{ minutesBefore: Math.round(Math.abs(time) / MINUTE) }]
  return alarm.number('repeat') ? [] : reminderAt(fromEpoch(due + time), timeZone)
}
