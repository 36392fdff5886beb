import type { Text } from '@/i18n/message'
import { fullDate } from '@/model/dates/words'
import { wallClock } from '@/model/dates/zones'
import type { Settings } from '@/model/user'

export const dateOf = (instant: string, { timeZone, dateOrder }: Settings): Text =>
  fullDate(wallClock(new Date(instant), timeZone).date, dateOrder)
