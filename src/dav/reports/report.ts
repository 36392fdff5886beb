import { calendarHref, HOME } from '@/caldav/addresses'
import { calendarsOf } from '@/caldav/calendars'
import type { Actor } from '@/db/actor'
import type { Ctx } from '@/http/context'
import { msg } from '@/i18n/message'
import { DavError } from '@/model/errors'
import { sendMultistatus } from '../multistatus'
import { askerOf } from '../properties/asker'
import { selectionIn } from '../properties/selection'
import type { Found } from '../target'
import { xmlOf } from '../xml/body'
import { badRequest, childOf, type XmlElement } from '../xml/read'
import { multiget } from './multiget'
import { query } from './query'
import { syncHome, syncList } from './sync'

export async function report(c: Ctx, actor: Actor, target: Found): Promise<Response> {
  const request = await xmlOf(c)
  if (!request) throw badRequest(msg('refusals.dav.badXml'))
  checkFormat(request)
  const selection = selectionIn(c, request)
  const asker = await askerOf(c, actor)
  const isInList = target.kind === 'list' || target.kind === 'resource'

  if (request.name === 'd:sync-collection' && target.kind === 'list')
    return sendMultistatus(c, syncList(asker, target.calendar, request, selection))
  if (request.name === 'd:sync-collection' && target.kind === 'home')
    return sendMultistatus(c, syncHome(asker, request, selection))
  if (request.name === 'c:calendar-query' && isInList)
    return sendMultistatus(c, query(asker, target, request, selection))
  if (request.name === 'c:calendar-multiget' && (isInList || target.kind === 'home')) {
    const scope = isInList
      ? { calendars: [target.calendar], base: calendarHref(target.calendar) }
      : { calendars: await calendarsOf(actor), base: HOME }
    return sendMultistatus(c, multiget(asker, scope, request, selection))
  }
  throw new DavError(403, 'd:supported-report', msg('refusals.dav.unknownReport'))
}

function checkFormat(request: XmlElement): void {
  const asked = childOf(childOf(request, 'd:prop'), 'c:calendar-data')?.attributes ?? {}
  const { 'content-type': type = 'text/calendar', version = '2.0' } = asked
  if (!/^text\/calendar\s*(;|$)/i.test(type) || version !== '2.0')
    throw new DavError(403, 'c:supported-calendar-data', msg('refusals.dav.onlyICalendar'))
}
