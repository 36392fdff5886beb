import { fullDate } from '@/model/dates/words'
import type { Settings } from '@/model/user'
import { wallClock } from '@/model/dates/zones'

export const dateOf = (instant: string, { timeZone, dateOrder }: Settings): string =>
  fullDate(wallClock(new Date(instant), timeZone).date, dateOrder)
