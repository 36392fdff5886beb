import type { WallClock } from './calendar'

const MINUTE = 60_000
const DAY = 86_400_000
const MAX_ZONES = 1_000

interface Zone {
  format: Intl.DateTimeFormat
  /** Every request asks what day it is, and formatting is slow, so the last answer is kept. */
  last?: { minute: number; clock: WallClock }
}

const zones = new Map<string, Zone>()

function zoneNamed(timeZone: string): Zone {
  let zone = zones.get(timeZone)
  if (!zone) {
    const format = new Intl.DateTimeFormat('en', {
      timeZone,
      hourCycle: 'h23',
      year: 'numeric',
      month: '2-digit',
      day: '2-digit',
      hour: '2-digit',
      minute: '2-digit',
    })
    if (zones.size >= MAX_ZONES) zones.clear()
    zone = { format }
    zones.set(timeZone, zone)
  }
  return zone
}

export function isTimeZone(name: string): boolean {
  try {
    zoneNamed(name)
    return true
  } catch {
    return false
  }
}

/** What a calendar and a clock on the wall show in a zone at an instant. */
export function wallClock(instant: Date, timeZone: string): WallClock {
  const zone = zoneNamed(timeZone)
  const minute = Math.floor(instant.getTime() / MINUTE)
  if (zone.last?.minute !== minute) {
    const part = Object.fromEntries(
      zone.format.formatToParts(instant).map(({ type, value }) => [type, value]),
    )
    const clock = { date: `${part.year}-${part.month}-${part.day}`, time: `${part.hour}:${part.minute}` }
    zone.last = { minute, clock }
  }
  return zone.last.clock
}

/** The reverse of `wallClock`. A time that occurs twice means the first; a skipped one moves forward. */
export function instantAt(clock: WallClock, timeZone: string): Date {
  const asUtc = ({ date, time }: WallClock): number => Date.parse(`${date}T${time}:00Z`)
  const offsetAt = (instant: number): number => asUtc(wallClock(new Date(instant), timeZone)) - instant
  const wanted = asUtc(clock)
  const early = wanted - offsetAt(wanted - DAY)
  const late = wanted - offsetAt(wanted + DAY)
  const fits = (instant: number): boolean => instant + offsetAt(instant) === wanted
  return new Date(!fits(early) && fits(late) ? late : early)
}
