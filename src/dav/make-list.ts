import { calendarHref } from '@/caldav/addresses'
import { alreadyThere, type CalendarEdit, createCalendar } from '@/caldav/edit-calendar'
import type { Actor } from '@/db/actor'
import type { Ctx } from '@/http/context'
import { msg } from '@/i18n/message'
import { DavError, Refusal } from '@/model/errors'
import { LIMITS } from '@/model/limits'
import { editFor, updatesIn } from './properties/updates'
import type { Target } from './target'
import { xmlOf } from './xml/body'
import { childOf, type XmlElement } from './xml/read'

/** MKCALENDAR, and the extended MKCOL of RFC 5689. */
export async function makeList(c: Ctx, actor: Actor, target: Target): Promise<Response> {
  const path = freePath(target)
  const request = await xmlOf(c)
  const isMkcol = c.req.method === 'MKCOL'
  const root = isMkcol ? 'mkcol' : 'mkcalendar'
  if (request && request.name !== `${isMkcol ? 'd' : 'c'}:${root}`)
    throw new DavError(415, null, msg('refusals.dav.wrongElement', { name: root }))

  const properties = updatesIn(request)
  const named = (name: string): XmlElement | undefined => properties.find((one) => one.name === name)
  if (isMkcol && !childOf(named('d:resourcetype'), 'c:calendar'))
    throw new DavError(403, 'd:valid-resourcetype', msg('refusals.dav.onlyLists'))
  const components = named('c:supported-calendar-component-set')?.children ?? []
  if (
    components.length > 0 &&
    !components.some(({ attributes }) => attributes.name?.toUpperCase() === 'VTODO')
  )
    throw new DavError(403, 'c:supported-calendar-component', msg('refusals.dav.onlyLists'))

  const name = named('d:displayname')?.text.trim() || undefined
  await createCalendar(actor, path, { ...whatFits(properties), name })
  return c.body(null, 201, { Location: calendarHref({ path }) })
}

function freePath(target: Target): string {
  if (target.kind === 'nowhere' || target.kind === 'resource')
    throw new DavError(403, 'c:calendar-collection-location-ok', msg('refusals.dav.listLocation'))
  if (target.kind !== 'vacant') throw alreadyThere()
  if (target.path.length > LIMITS.listName)
    throw new DavError(403, 'c:calendar-collection-location-ok', msg('refusals.dav.listPath'))
  return target.path
}

/** Apps send a time zone, a description and more with a new list. None of that is worth refusing it for. */
function whatFits(properties: XmlElement[]): CalendarEdit {
  const edit: CalendarEdit = {}
  for (const property of properties) {
    try {
      Object.assign(edit, editFor(property))
    } catch (error) {
      if (!(error instanceof Refusal)) throw error
    }
  }
  return edit
}
