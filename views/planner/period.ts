import { msg, type Text } from '@/i18n/message'
import { dateParts } from '@/model/dates/calendar'
import { shortDate } from '@/model/dates/words'
import { chosenDay, type Planner, rangeOf } from '@/model/planner'
import type { Viewer } from '@/model/viewer'

/** "21 – 27 December", "28 Dec – 3 Jan", "December 2026", or for the list "From 22 Dec". */
export function periodOf(planner: Planner, viewer: Viewer): Text {
  const { today, user } = viewer
  const date = chosenDay(planner, today)
  const { year } = dateParts(date)
  if (planner.layout === 'month') return msg('planner.month', { month: { date, style: 'monthYear' } })

  const range = rangeOf(planner, viewer)
  const short = (date: string): Text => shortDate(date, today, user.dateOrder)
  if (planner.layout !== 'week') return msg('planner.from', { day: short(range.first) })

  const [first, last] = [dateParts(range.first), dateParts(range.last)]
  if (first.month !== last.month || year !== dateParts(today).year)
    return msg('planner.range', { first: short(range.first), last: short(range.last) })
  return { date: range.first, until: range.last, style: 'dayLongMonth', order: user.dateOrder }
}
