import { fullDate } from '@/model/date-words'
import type { Settings } from '@/model/user'
import { wallClock } from '@/model/zones'

export const dateOf = (instant: string, { timeZone, dateOrder }: Settings): string =>
  fullDate(wallClock(new Date(instant), timeZone).date, dateOrder)
