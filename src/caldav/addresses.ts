import type { Calendar } from './calendars'

export const ROOT = '/dav/'
export const PRINCIPALS = '/dav/principals/'
export const HOME = '/dav/calendars/'

/** Clients compare addresses as text, and leave `@` as it is in the names that they choose. */
const encoded = (segment: string): string => encodeURIComponent(segment).replaceAll('%40', '@')

export const principalHref = (userId: string): string => `${PRINCIPALS}${userId}/`

export const calendarHref = ({ path }: Pick<Calendar, 'path'>): string => `${HOME}${encoded(path)}/`

export const resourceHref = (calendar: Pick<Calendar, 'path'>, name: string): string =>
  calendarHref(calendar) + encoded(name)

/** The parts of a path or a whole URL, each decoded once. Undefined if it cannot be an address of ours. */
export function segmentsOf(address: string, base: string = ROOT): string[] | undefined {
  try {
    const { pathname } = new URL(address.replace(/^\/+/, '/'), `http://local.invalid${base}`)
    const segments = pathname.split('/').filter(Boolean).map(decodeURIComponent)
    return segments.some((segment) => /\p{Cc}/u.test(segment)) ? undefined : segments
  } catch {
    return undefined
  }
}
