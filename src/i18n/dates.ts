import type { CalendarName, DateStyle, DateValue, TimeValue } from './message'

const STYLES: Record<DateStyle, Intl.DateTimeFormatOptions> = {
  dayMonth: { day: 'numeric', month: 'short' },
  dayLongMonth: { day: 'numeric', month: 'long' },
  full: { day: 'numeric', month: 'short', year: 'numeric' },
  weekdayDay: { weekday: 'short', day: 'numeric' },
  weekdayDayMonth: { weekday: 'short', day: 'numeric', month: 'short' },
  weekdayFull: { weekday: 'short', day: 'numeric', month: 'short', year: 'numeric' },
  monthYear: { month: 'long', year: 'numeric' },
}

/** Dates and times as `Intl` writes them whole, so that a month gets its case and a day its place. */
export class Dates {
  private readonly formats = new Map<string, Intl.DateTimeFormat>()
  private readonly names = new Map<string, string>()

  constructor(private readonly locale: string) {}

  date({ date, style, until }: DateValue): string {
    const format = this.formatOf(STYLES[style])
    if (until) return format.formatRange(new Date(date), new Date(until))
    const day = Number(date.slice(8))
    if (new Date(date).getUTCDate() === day) return format.format(new Date(date))
    // A repeat or a warning can name a day that its month lacks, such as 30 February.
    return format.format(new Date(`${date.slice(0, 8)}28`)).replace('28', String(day))
  }

  time({ time, clock }: TimeValue): string {
    const format = this.formatOf(
      clock === '24h'
        ? { hour: '2-digit', minute: '2-digit', hourCycle: 'h23' }
        : { hour: 'numeric', minute: '2-digit', hourCycle: 'h12' },
    )
    return format.format(new Date(`2023-01-01T${time}Z`))
  }

  name(name: CalendarName): string {
    const key = JSON.stringify(name)
    // 2023 began on a Sunday.
    const known =
      this.names.get(key) ??
      ('month' in name
        ? this.formatOf({ month: name.style }).format(Date.UTC(2023, name.month - 1))
        : this.formatOf({ weekday: name.style }).format(Date.UTC(2023, 0, 1 + name.weekday)))
    this.names.set(key, known)
    return known
  }

  private formatOf(options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat {
    const key = JSON.stringify(options)
    // Todos are due on the Gregorian calendar, even where a language's default is another.
    const format =
      this.formats.get(key) ??
      new Intl.DateTimeFormat(this.locale, { ...options, timeZone: 'UTC', calendar: 'gregory' })
    this.formats.set(key, format)
    return format
  }
}

/** English follows the user's date order, and no locale of `Intl` has both "Sep" and the day first. */
export class EnglishDates extends Dates {
  override date({ date, style, order, until }: DateValue): string {
    const parts = STYLES[style]
    const isMonthFirst = order === 'mdy'
    const month = this.name({
      month: Number(date.slice(5, 7)),
      style: parts.month === 'long' ? 'long' : 'short',
    })
    const days = (until ? [date, until] : [date]).map((day) => Number(day.slice(8))).join(' – ')
    const year = Number(date.slice(0, 4))
    if (!parts.day) return `${month} ${year}`

    const gap = isMonthFirst ? ', ' : ' '
    const dayAndMonth = isMonthFirst ? `${month} ${days}` : `${days} ${month}`
    const weekday = parts.weekday && this.name({ weekday: new Date(date).getUTCDay(), style: 'short' })
    return [weekday, parts.month ? dayAndMonth : days, parts.year && year].filter(Boolean).join(gap)
  }

  override time({ time, clock }: TimeValue): string {
    if (clock === '24h') return time
    const hour = Number(time.slice(0, 2))
    return `${hour % 12 || 12}${time.slice(2)} ${hour < 12 ? 'am' : 'pm'}`
  }
}
