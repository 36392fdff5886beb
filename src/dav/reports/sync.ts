import { calendarHref, HOME, resourceHref } from '@/caldav/addresses'
import type { Calendar } from '@/caldav/calendars'
import { resourcesIn } from '@/caldav/resources/queries'
import { homeChanges } from '@/caldav/sync/home'
import { beginning, isUpToDate, pageAfter } from '@/caldav/sync/list'
import { listToken, type Position, positionIn } from '@/caldav/sync/tokens'
import { msg } from '@/i18n/message'
import { DavError } from '@/model/errors'
import { notFound, truncated } from '../multistatus'
import type { Asker } from '../properties/asker'
import { listProperties } from '../properties/collections'
import { describeResources } from '../properties/resources'
import { describe, type Selection } from '../properties/selection'
import { badRequest, childOf, type XmlElement } from '../xml/read'
import { element, escaped } from '../xml/write'

// RFC 6578 wants `Depth: 0`, but Thunderbird and Planify send 1, so the header is not read.

const SLICE = 500

const tokenIn = (request: XmlElement): string => childOf(request, 'd:sync-token')?.text.trim() ?? ''

const tokenElement = (token: string): string => element('d:sync-token', escaped(token))

function limitIn(request: XmlElement): number {
  const limit = childOf(childOf(request, 'd:limit'), 'd:nresults')?.text.trim()
  if (limit === undefined) return Number.POSITIVE_INFINITY
  if (!/^\d+$/.test(limit) || Number(limit) < 1) throw badRequest(msg('refusals.dav.badLimit'))
  return Number(limit)
}

export async function* syncList(
  asker: Asker,
  calendar: Calendar,
  request: XmlElement,
  selection: Selection,
): AsyncGenerator<string> {
  const { actor, epoch } = asker
  const token = tokenIn(request)
  let room = limitIn(request)
  let position: Position = token ? positionIn(token, epoch, calendar) : beginning(calendar)

  if (!token && room === Number.POSITIVE_INFINITY) {
    for await (const slice of resourcesIn(actor.db.read, calendar.id))
      yield describeResources(asker, calendar, slice, selection)
    position = { version: calendar.version }
  }

  // A todo that changed many times is in many pages, and must be in the answer once.
  const told = new Set<string>()
  while (room > 0 && !isUpToDate(position, calendar)) {
    const page = await pageAfter(actor.db.read, calendar, position, Math.min(room, SLICE))
    const changed = page.changed.filter(({ name }) => !told.has(name))
    const gone = page.gone.filter((name) => !told.has(name))
    for (const name of [...changed.map(({ name }) => name), ...gone]) told.add(name)
    yield describeResources(asker, calendar, changed, selection)
    yield gone.map((name) => notFound(resourceHref(calendar, name))).join('')
    room -= changed.length + gone.length
    position = page.reached
  }
  if (!isUpToDate(position, calendar)) yield truncated(calendarHref(calendar))
  yield tokenElement(listToken(epoch, calendar.id, position))
}

export async function* syncHome(
  asker: Asker,
  request: XmlElement,
  selection: Selection,
): AsyncGenerator<string> {
  if (/^infinit/.test(childOf(request, 'd:sync-level')?.text.trim() ?? ''))
    throw new DavError(403, 'd:sync-traversal-supported', msg('refusals.dav.finiteDepth'))
  const changes = await homeChanges(asker.actor, asker.epoch, tokenIn(request), limitIn(request))
  for (const calendar of changes.changed)
    yield describe(calendarHref(calendar), listProperties(asker, calendar), selection)
  for (const path of changes.gone) yield notFound(calendarHref({ path }))
  if (changes.isCut) yield truncated(HOME)
  yield tokenElement(changes.token)
}
