import { segmentsOf } from '@/caldav/addresses'
import { type Calendar, calendarsOf } from '@/caldav/calendars'
import { type Resource, resourceNamed } from '@/caldav/resources/queries'
import type { Actor } from '@/db/actor'
import { msg } from '@/i18n/message'
import { NotFound } from '@/model/errors'

/** The name is decoded. There may be no todo by that name. */
export type ResourceTarget = { kind: 'resource'; calendar: Calendar; name: string }
export type ListTarget = { kind: 'list'; calendar: Calendar }

export type Found = { kind: 'root' | 'principals' | 'principal' | 'home' } | ListTarget | ResourceTarget

/** What an address means to one user. A list that is not theirs is the same as none. */
export type Target =
  | Found
  /** A list could be made here. */
  | { kind: 'vacant'; path: string }
  | { kind: 'nowhere' }

/** The address is a path or, as in a `Destination` header, a whole URL. */
export async function targetOf(actor: Actor, address: string): Promise<Target> {
  const segments = segmentsOf(address)
  if (!segments) return { kind: 'nowhere' }
  const [top = 'dav', area, path, name, ...deeper] = segments
  if (top !== 'dav' || deeper.length > 0) return { kind: 'nowhere' }
  if (area === undefined) return { kind: 'root' }
  if (area === 'principals' && path === undefined) return { kind: 'principals' }
  if (area === 'principals' && path === actor.user.id && name === undefined) return { kind: 'principal' }
  if (area !== 'calendars') return { kind: 'nowhere' }
  if (path === undefined) return { kind: 'home' }

  const calendar = (await calendarsOf(actor)).find((calendar) => calendar.path === path)
  if (!calendar) return name === undefined ? { kind: 'vacant', path } : { kind: 'nowhere' }
  return name === undefined ? { kind: 'list', calendar } : { kind: 'resource', calendar, name }
}

export const nothingHere = (): NotFound => new NotFound(msg('refusals.request.notFound'))

export async function existingResource({ db }: Actor, { calendar, name }: ResourceTarget): Promise<Resource> {
  const resource = await resourceNamed(db.read, calendar.id, name)
  if (!resource) throw nothingHere()
  return resource
}
