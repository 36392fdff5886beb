import ICAL from 'ical.js'
import { type Due, dueIn, dueInWords, instantOf, type Moment, readMoment } from '@/model/dates/moments'
import { isTimeZone } from '@/model/dates/zones'
import { all, type Component, type Property, parameter, textOf } from './lines'

/** The minutes that a zone is ahead of UTC when its clocks show a moment. */
type Zone = (moment: Moment) => number

const ZONE_LINES = /^(TZID|DTSTART|TZOFFSETFROM|TZOFFSETTO|RRULE|RDATE)$/
const DURATION = /^\+?P(?:(\d{1,4})W)?(?:(\d{1,5})D)?(?:T(?:(\d{1,6})H)?(?:(\d{1,7})M)?(?:\d+S)?)?$/i

/** Turns a calendar's times into the user's. */
export class CalendarTimes {
  private readonly zones = new Map<string, Zone | null>()
  private readonly described: Map<string, Component>

  constructor(
    calendar: Component,
    readonly timeZone: string,
    private readonly onUnknownZone?: (name: string, place: Component) => void,
  ) {
    const zones = calendar.components.filter(({ name }) => name === 'VTIMEZONE')
    this.described = new Map(zones.map((zone) => [textOf(zone, 'TZID'), zone]))
  }

  due(property: Property | undefined, place: Component): Due | null {
    const moment = property && readMoment(property.value)
    if (!property || !moment) return null
    if (parameter(property, 'VALUE').toUpperCase() === 'DATE') return { dueDate: moment.date, dueTime: null }
    const name = parameter(property, 'TZID')
    const { timeZone } = this
    const isElsewhere = name && name !== timeZone && moment.time && moment.offset === null
    const offset = isElsewhere ? this.zone(name, place)?.(moment) : undefined
    return dueIn({ ...moment, offset: offset ?? moment.offset }, timeZone)
  }

  inWords(property: Property, place: Component): string {
    const due = this.due(property, place)
    return due ? dueInWords(due) : property.value
  }

  private zone(name: string, place: Component): Zone | null {
    if (!this.zones.has(name)) {
      const zone = namedZone(name) ?? describedZone(this.described.get(name))
      if (!zone) this.onUnknownZone?.(name, place)
      this.zones.set(name, zone)
    }
    return this.zones.get(name) ?? null
  }
}

export function afterDuration(start: Due, duration: string): Due | null {
  const parts = DURATION.exec(duration)
  if (!parts) return null
  const [weeks = 0, days = 0, hours = 0, minutes = 0] = parts.slice(1).map((part) => Number(part ?? 0))
  const length = (((weeks * 7 + days) * 24 + hours) * 60 + minutes) * 60_000
  const end = new Date(Date.parse(`${start.dueDate}T${start.dueTime ?? '00:00'}Z`) + length).toISOString()
  return { dueDate: end.slice(0, 10), dueTime: start.dueTime && end.slice(11, 16) }
}

/** Some apps put their own path in front, as in `/example.org/2020/Europe/Paris`. */
function namedZone(name: string): Zone | null {
  const parts = name.split('/')
  const zone = [name, parts.slice(-3).join('/'), parts.slice(-2).join('/')].find(isTimeZone)
  if (!zone) return null
  return (moment) =>
    (instantOf({ ...moment, offset: 0 }, zone).getTime() - instantOf(moment, zone).getTime()) / 60_000
}

/** Outlook's zones have names of their own, and only their VTIMEZONE tells the offset. */
function describedZone(component: Component | undefined): Zone | null {
  if (!component?.components.length) return null
  const rules = component.components.flatMap((part) => all(part, 'RRULE'))
  if (!rules.every(({ value }) => /FREQ=YEARLY/.test(value) && !/BY(MINUTE|SECOND)=\d+,/.test(value)))
    return null
  try {
    const zone = new ICAL.Timezone(ICAL.Component.fromString(zoneText(component)))
    const offsetAt: Zone = ({ date, time }) => {
      // The rules are worked out year by year, so a far year borrows a nearer one's.
      const day = date < '2100' ? date : `2096${date.slice(4)}`
      return zone.utcOffset(ICAL.Time.fromDateTimeString(`${day}T${time}:00`)) / 60
    }
    offsetAt({ date: '2099-12-31', time: '00:00', rest: 0, offset: null })
    return offsetAt
  } catch {
    return null
  }
}

function zoneText({ name, properties, components }: Component): string {
  const lines = properties
    .filter((line) => ZONE_LINES.test(line.name))
    .map((line) => `${line.name}:${line.value.trim()}`)
  return [`BEGIN:${name}`, ...lines, ...components.map(zoneText), `END:${name}`].join('\r\n')
}
