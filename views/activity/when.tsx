import { dayInWords, withTime } from '@/model/dates/words'
import { wallClock } from '@/model/dates/zones'
import type { Viewer } from '@/model/viewer'
import type { Markup } from '../markup'
import { say } from '../translate'

export function When({ viewer, instant }: { viewer: Viewer; instant: string }): Markup {
  const { timeZone, dateOrder, timeFormat } = viewer.user
  const { date, time } = wallClock(new Date(instant), timeZone)
  return (
    <time datetime={instant} class="whitespace-nowrap">
      {say(withTime(dayInWords(date, viewer.today, dateOrder), time, timeFormat))}
    </time>
  )
}
