import { msg } from '@/i18n/message'
import { alarmsIn, isSameReminder, reminderOf, remindersOf } from '@/ical/alarms'
import { datesOf } from '@/ical/dates'
import { type Component, first, parameter, textOf } from '@/ical/lines'
import { START_MARK } from '@/ical/schedule'
import type { CalendarTimes } from '@/ical/times'
import { dueInWords, readMoment } from '@/model/dates/moments'
import { type Draft, keepInNotes, NOT_A_DATE } from '@/transfer/import/read/draft'

export function readStart(draft: Draft, todo: Component, times: CalendarTimes): void {
  const { start, isMirrored, startDate } = datesOf(todo, times)
  if (!start) {
    keepInNotes(draft, 'Start', textOf(todo, 'DTSTART'), NOT_A_DATE)
  } else if (isMirrored) {
    draft.startDate = first(todo, 'RRULE') ? readMoment(textOf(todo, START_MARK))?.date : startDate
  } else if (startDate) {
    draft.startDate = startDate
    if (start.dueTime && start.dueTime !== '00:00') keepInNotes(draft, 'Start time', dueInWords(start))
  } else {
    keepInNotes(draft, 'Start', dueInWords(start), msg('import.keptInNotes.afterDueDate'))
  }
}

export function readReminders(draft: Draft, todo: Component, times: CalendarTimes): void {
  const dates = datesOf(todo, times)
  draft.reminders = remindersOf(todo, dates, times)
  for (const alarm of alarmsIn(todo)) {
    const reminder = reminderOf(alarm, dates, times)
    const words = alarmInWords(alarm, times)
    if (draft.reminders?.some((kept) => isSameReminder(kept, reminder))) {
      draft.formerLeftovers ??= []
      draft.formerLeftovers.push(words)
    } else {
      keepInNotes(draft, 'Reminder', words, msg('import.keptInNotes.otherAlarm'))
    }
  }
}

function alarmInWords(alarm: Component, times: CalendarTimes): string {
  const trigger = first(alarm, 'TRIGGER')
  const place = first(alarm, 'X-APPLE-STRUCTURED-LOCATION')
  if (place) return parameter(place, 'X-TITLE') || place.value
  return trigger && textOf(alarm, 'ACTION') !== 'NONE' ? times.inWords(trigger, alarm) : ''
}
