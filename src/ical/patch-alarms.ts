import { dueInWords } from '@/model/dates/moments'
import type { Reminder } from '@/model/todo/reminders'
import type { Todo } from '@/model/todo/todo'
import {
  alarmLines,
  alarmsIn,
  areSameReminders,
  canRing,
  isSameReminder,
  REMINDERS_MARK,
  reminderOf,
  remindersOf,
  shiftedTrigger,
  TRIGGER_NAMES,
  triggerLines,
} from './alarms'
import { type Dates, datesOf } from './dates'
import { newComponent, replace } from './edit'
import { type Component, first } from './lines'
import { escaped } from './text'
import type { CalendarTimes } from './times'

/** Follows `patchDates`. An alarm keeps all but its trigger, and goes only with the reminder that it stood for. */
export function patchAlarms(vtodo: Component, todo: Todo, before: Dates, times: CalendarTimes): void {
  if (!todo.reminders && vtodo.components.length === 0 && !first(vtodo, REMINDERS_MARK)) return
  const after = datesOf(vtodo, times)
  const stored = remindersOf(vtodo, before, times)
  const wanted = todo.reminders ?? []
  const isAmong = (reminders: (Reminder | null)[] | null, reminder: Reminder | null): boolean =>
    reminders?.some((other) => isSameReminder(other, reminder)) ?? false

  const meaning = (version: Component): Reminder | null => reminderOf(version, after, times)
  const followed = alarmsIn(vtodo).map((alarm) => meaning(withDue(alarm, before, after, times)))
  const unclaimed = wanted.filter((reminder) => !isAmong(stored, reminder) && !isAmong(followed, reminder))

  const patched = (alarm: Component): Component[] => {
    const meant = reminderOf(alarm, before, times)
    const shifted = withDue(alarm, before, after, times)
    if (!meant || !isAmong(stored, meant)) return [shifted]
    if (!isAmong(wanted, meant)) {
      if (isAmong(wanted, meaning(shifted))) return [shifted]
      const moved = takeSameTime(unclaimed, meant)
      if (!moved) return []
      replace(alarm, TRIGGER_NAMES, triggerLines(moved, times.timeZone))
      return [alarm]
    }
    const same = [alarm, shifted].find((version) => isSameReminder(meaning(version), meant))
    if (!same) replace(alarm, TRIGGER_NAMES, triggerLines(meant, times.timeZone))
    return [same ?? alarm]
  }
  vtodo.components = vtodo.components.flatMap((part) => (part.name === 'VALARM' ? patched(part) : part))

  const present = alarmsIn(vtodo).flatMap((alarm) => reminderOf(alarm, after, times) ?? [])
  const missing = wanted.filter((reminder) => canRing(reminder, todo.dueDate) && !isAmong(present, reminder))
  for (const reminder of missing)
    vtodo.components.push(newComponent('VALARM', alarmLines(reminder, escaped(todo.title), times.timeZone)))

  const isSame =
    stored && todo.reminders ? areSameReminders(stored, todo.reminders) : stored === todo.reminders
  if (!isSame) replace(vtodo, [REMINDERS_MARK], [todo.reminders && `${REMINDERS_MARK}:SET`])
}

/** A repeat moves a set moment by whole days, which need not be as far as the due date has moved since the upload. */
function takeSameTime(reminders: Reminder[], meant: Reminder): Reminder | undefined {
  if (!('at' in meant)) return undefined
  const index = reminders.findIndex((other) => 'at' in other && other.at.slice(11) === meant.at.slice(11))
  return index === -1 ? undefined : reminders.splice(index, 1)[0]
}

function withDue(
  alarm: Component,
  { due: from }: Dates,
  { due: to }: Dates,
  times: CalendarTimes,
): Component {
  const trigger = from && to && dueInWords(from) !== dueInWords(to) && shiftedTrigger(alarm, from, to, times)
  if (!trigger) return alarm
  const shifted = { ...alarm }
  replace(shifted, ['TRIGGER'], [trigger])
  return shifted
}
