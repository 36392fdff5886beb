import { type Message, msg } from '@/i18n/message'
import { dateParts } from '@/model/dates/calendar'
import { monthName, shortDate } from '@/model/dates/words'
import { chosenDay, type Planner, rangeOf } from '@/model/planner'
import type { Viewer } from '@/model/viewer'

/** "21 – 27 December", "28 Dec – 3 Jan", "December 2026", or for the list "From 22 Dec". */
export function periodOf(planner: Planner, viewer: Viewer): Message {
  const { today, user } = viewer
  const { year, month } = dateParts(chosenDay(planner, today))
  if (planner.layout === 'month') return msg('planner.month', { month: monthName(month), year: String(year) })

  const range = rangeOf(planner, viewer)
  const short = (date: string): Message => shortDate(date, today, user.dateOrder)
  if (planner.layout !== 'week') return msg('planner.from', { day: short(range.first) })

  const [first, last] = [dateParts(range.first), dateParts(range.last)]
  if (first.month !== last.month || year !== dateParts(today).year)
    return msg('planner.range', { first: short(range.first), last: short(range.last) })
  return msg(`planner.rangeInMonth.${user.dateOrder}`, {
    first: first.day,
    last: last.day,
    month: monthName(month),
  })
}
