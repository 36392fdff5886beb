import ICAL from 'ical.js'
import { RRuleTemporal } from 'rrule-temporal'

// Two other programs' readings of an exported todo: when its first occurrences are due, as `2027-01-31` or
// `2027-01-31T09:00`.

type Expand = (series: ICAL.Component, most: number) => string[]

const shown = (time: unknown): string => String(time).slice(0, 16)
const valuesOf = (todo: ICAL.Component, name: string): string[] =>
  todo.getAllProperties(name).flatMap((property) => property.getValues().map(shown))

function dueDates(file: string, most: number, expand: Expand): string[] {
  const [series, ...exceptions] = ICAL.Component.fromString(file).getAllSubcomponents('vtodo')
  if (!series) return []
  if (!series.hasProperty('rrule')) return valuesOf(series, 'due')
  const moved = new Map(
    exceptions.map((todo) => [valuesOf(todo, 'recurrence-id')[0], valuesOf(todo, 'due')[0]]),
  )
  return expand(series, most).map((start) => moved.get(start) ?? start)
}

export const inIcalJs = (file: string, most: number): string[] =>
  dueDates(file, most, (component) => {
    const dtstart = component.getFirstPropertyValue('dtstart') as ICAL.Time
    const expansion = new ICAL.RecurExpansion({ component, dtstart })
    const times = Array.from({ length: most }, () => expansion.next()?.toString())
    return times.filter(Boolean).map(shown)
  })

/** Reads a floating time in the user's zone, where ical.js reads it as UTC. */
export const inRRuleTemporal = (file: string, most: number, timeZone: string): string[] =>
  dueDates(file, most, (series) => {
    const [start = ''] = valuesOf(series, 'dtstart')
    const rule = /^RRULE:.*/m.exec(file.replaceAll('\r\n ', ''))?.[0]
    const digits = start.replace(/[-:]/g, '')
    const dtstart = start.includes('T') ? `;TZID=${timeZone}:${digits}00` : `;VALUE=DATE:${digits}`
    const removed = valuesOf(series, 'exdate')
    const days = new RRuleTemporal({ rruleString: `DTSTART${dtstart}\n${rule}` })
      .all((_, index) => index < most + removed.length)
      .map((day) => day.toString().slice(0, start.length))
    return [...days, ...valuesOf(series, 'rdate')]
      .filter((day) => !removed.includes(day))
      .sort()
      .slice(0, most)
  })
