import type { Text } from '@/i18n/message'
import { daysBetween } from '@/model/dates/calendar'
import { dayInPhrase, dayInWords, longDay, withTime } from '@/model/dates/words'
import type { Viewer } from '@/model/viewer'
import { factsFor } from '../todos/facts'
import { say, t } from '../translate'
import { DateFields } from './date-fields'
import type { Property } from './picker'
import type { DetailsProps } from './props'

export function dateProperty(props: DetailsProps): Property {
  const { dueDate, dueTime, startDate } = props.todo
  const { today, user } = props.viewer
  const chip = { part: 'date', label: t('fields.dueDate'), controls: <DateFields {...props} /> } as const
  if (!dueDate)
    return { ...chip, icon: 'calendar', value: startDate ? startInWords(startDate, props.viewer) : undefined }
  const inWords = Math.abs(daysBetween(today, dueDate)) > 1 ? longDay : dayInWords
  const due = withTime(inWords(dueDate, today, user.dateOrder), dueTime, user.timeFormat)
  const value = startDate ? dueAndStart(due, startDate, props.viewer) : say(due)
  const { overdue } = factsFor(props.viewer, props.todo)
  return { ...chip, value, icon: overdue ? 'alert' : 'calendar', tone: overdue ? 'text-error' : '' }
}

function startInWords(startDate: string, { today, user }: Viewer): string {
  const day = dayInPhrase(startDate, today, user.dateOrder)
  return startDate < today ? t('todo.started', { day }) : t('todo.starts', { day })
}

function dueAndStart(due: Text, startDate: string, { today, user }: Viewer): string {
  const start = dayInPhrase(startDate, today, user.dateOrder)
  return startDate < today
    ? t('details.dueAndStarted', { due, start })
    : t('details.dueAndStart', { due, start })
}
