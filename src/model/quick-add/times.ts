import { addDays, twoDigits } from '../dates/calendar'
import { type Calendar, type Clock, type Form, form, type Groups, type Said } from './form'
import { AMOUNT, NUMBER, numberOf, PART_OF_DAY, UP_TO } from './vocabulary'

const HOUR = 60
const NOON = 12 * HOUR
const DAY = 24 * HOUR
const DAWN = 5 * HOUR
const CUE = '(?:(?:due )?(?:at|by) |due |@ ?)'
const FACE = '(\\d\\d?)(?:[:.]([0-5]\\d))?'
const HALF = ' ?([ap])\\.?m'
const DURATION = `(${AMOUNT}) ?(hour|hr|minute|min)s?`
const MORE = '(?=( .)?)'
const USUAL_HOURS: Record<string, number> = { morning: 9, afternoon: 15, evening: 18, night: 20 }

export const TIME_FORMS: Form[] = [
  form(`${CUE}?${FACE}${HALF}`, twelveHour),
  form(`${CUE}?([01]?\\d|2[0-3]):([0-5]\\d)`, twentyFourHour),
  // Without a day, "at 12.50" is a price and "9am to 5pm" is opening hours.
  besideDay('(?:at|@) ([01]?\\d|2[0-3])\\.([0-5][05])', twentyFourHour),
  besideDay(`(?:from |at )?${FACE}(?:${HALF})?${UP_TO}${FACE}${HALF}`, startOfRange),
  besideDay(`(?:from |at )?([01]?\\d|2[0-3]):([0-5]\\d)${UP_TO}\\d\\d?:[0-5]\\d`, twentyFourHour),
  form(`(?:due )?at (${NUMBER})(?: o['’]?clock)?|${CUE}?(${NUMBER}) o['’]?clock`, (hours, _, earlier) => {
    const hour = numberOf(hours.join(''))
    // On its own, "at 20" is more often a price or a temperature.
    const latest = earlier.date || earlier.rule ? 23 : 12
    return hour >= 1 && hour <= latest ? { clock: { minutes: hour * HOUR, vague: 'hour' } } : null
  }),
  form(`${CUE}?(?:12 ?)?(?:noon|midday)`, () => ({ clock: { minutes: NOON } })),
  form(`${CUE}?(?:12 ?)?midnight`, () => ({ clock: { minutes: DAY } })),
  form('(?:due |by |due by |later )?tonight', (_, { now }) => ({ date: now.date, partOfDay: 'tonight' })),
  form('(?:due |by |due by |later )?this (morning|afternoon|evening)', ([partOfDay], { now }) => ({
    date: now.date,
    partOfDay,
  })),
  // Only after a day or a time, or "Quiz night tomorrow" would lose its night.
  form(`(?:in the |at )?(${PART_OF_DAY})`, ([partOfDay], _, { date, rule, clock }) =>
    date || rule || clock ? { partOfDay } : null,
  ),
  form(`in the (${PART_OF_DAY})(?= .)`, ([partOfDay]) => ({ partOfDay })),
  form(`(?:due )?(?:with)?in ${DURATION}(?:['’]? time)?`, afterDuration),
  form(`(?:in )?${DURATION} from now`, afterDuration),
  form('(?:due )?in half an hour', (_, calendar) => minutesFromNow(HOUR / 2, calendar)),
]

/** `HH:MM`, or null when the phrase names no time. "Tonight" names none, as any choice might have passed. */
export function timeOf(said: Said, { now, half }: Calendar): string | null {
  const { clock, partOfDay = '', date, rule } = said
  if (!clock) {
    const hour = USUAL_HOURS[partOfDay]
    return hour ? clockFace(hour * HOUR) : null
  }
  const isLate = partOfDay.endsWith('night')
  const isMidnight = clock.minutes === DAY || (isLate && clock.vague && clock.minutes === NOON)
  // "Friday at midnight" is the end of Friday, and 00:00 would be its start.
  if (isMidnight) return date || rule ? '23:59' : '00:00'
  if (isLate && clock.vague && clock.minutes < NOON + HOUR && clock.minutes % NOON < DAWN)
    return clockFace(clock.minutes % NOON)
  if (!clock.vague || clock.minutes >= NOON || partOfDay === 'morning') return clockFace(clock.minutes)
  // The title's hint has limits: breakfast is not at 2am, nor dinner at 11pm.
  if (!partOfDay && half === 'am' && clock.minutes >= 4 * HOUR) return clockFace(clock.minutes)
  if (half === 'pm' && clock.minutes < 11 * HOUR) return clockFace(clock.minutes + NOON)
  const isToday = !rule && (date ?? now.date) === now.date
  const [early, late] = [clockFace(clock.minutes), clockFace(clock.minutes + NOON)]
  const onlyLateIsLeft = clock.vague === 'hour' && isToday && early < now.time && now.time <= late
  return partOfDay || clock.minutes <= 6 * HOUR || onlyLateIsLeft ? late : early
}

/** "Friday night at 1am" is on Saturday. */
export const isPastMidnight = ({ partOfDay = '' }: Said, time: string | null): boolean =>
  partOfDay.endsWith('night') && time !== null && time < clockFace(DAWN)

/** A form that counts only after a day or a repeat, or with more of the phrase to come. */
function besideDay(source: string, read: (groups: Groups) => Said | null): Form {
  return form(source + MORE, (groups, _, { date, rule }) =>
    date || rule || groups.at(-1) ? read(groups) : null,
  )
}

function twelveHour([hour, minute = '0', half]: Groups): { clock: Clock } | null {
  if (Number(hour) < 1 || Number(hour) > 12) return null
  return { clock: { minutes: (Number(hour) % 12) * HOUR + Number(minute) + (half === 'p' ? NOON : 0) } }
}

function twentyFourHour([hour = '', minute]: Groups): Said {
  const minutes = Number(hour) * HOUR + Number(minute)
  return { clock: hour.startsWith('0') ? { minutes } : { minutes, vague: 'minute' } }
}

/** "2-4pm" starts at 2pm, and "11-1pm" at 11am. */
function startOfRange([hour, minute, half, ...last]: Groups): Said | null {
  const [start, end] = [twelveHour([hour, minute, half ?? last[2]]), twelveHour(last)]
  if (!start || !end) return null
  if (half || start.clock.minutes < end.clock.minutes) return start
  return { clock: { minutes: (start.clock.minutes + NOON) % DAY } }
}

function afterDuration([amount = '', unit = '']: Groups, calendar: Calendar): Said {
  return minutesFromNow(numberOf(amount) * (unit.startsWith('h') ? HOUR : 1), calendar)
}

function minutesFromNow(minutes: number, { now }: Calendar): Said {
  const total = Number(now.time.slice(0, 2)) * HOUR + Number(now.time.slice(3)) + minutes
  return { date: addDays(now.date, Math.floor(total / DAY)), clock: { minutes: total % DAY } }
}

function clockFace(minutes: number): string {
  return `${twoDigits(Math.floor(minutes / HOUR))}:${twoDigits(minutes % HOUR)}`
}
