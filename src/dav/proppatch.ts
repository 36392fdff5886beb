import { type CalendarEdit, editCalendar } from '@/caldav/edit-calendar'
import type { Actor } from '@/db/actor'
import type { Ctx } from '@/http/context'
import { ownList } from '@/lists/edit'
import { listsOf } from '@/lists/queries'
import { Invalid, Refusal } from '@/model/errors'
import type { List } from '@/model/list'
import { propstat, response, sendMultistatus } from './multistatus'
import { editFor, fixedProperty, updatesIn } from './properties/updates'
import { existingResource, type Found } from './target'
import { xmlOf } from './xml/body'
import { missing, type XmlElement } from './xml/read'
import { element, escaped } from './xml/write'

/** All or nothing: if one property is refused, the others fail with it. */
export async function proppatch(c: Ctx, actor: Actor, target: Found): Promise<Response> {
  const request = await xmlOf(c)
  if (request?.name !== 'd:propertyupdate') throw missing('d:propertyupdate')
  const updates = updatesIn(request)
  if (updates.length === 0) throw missing('d:prop')
  if (target.kind === 'resource') await existingResource(actor, target)
  const lists = target.kind === 'list' ? await listsOf(actor) : []
  const calendar = target.kind === 'list' ? target.calendar : undefined
  const stored = lists.find(({ id }) => id === calendar?.id)
  const list = stored && calendar && { ...stored, name: calendar.name }

  const edit: CalendarEdit = {}
  const refusals = new Map<string, Refusal>()
  for (const update of updates) {
    try {
      Object.assign(edit, allowedEdit(list, update))
    } catch (error) {
      if (!(error instanceof Refusal)) throw error
      refusals.set(update.name, error)
    }
  }
  if (list && refusals.size === 0) await editCalendar(actor, list.id, edit)

  const names = [...new Set(updates.map(({ name }) => name))]
  const outcomes = names.map((name) => {
    const refusal = refusals.get(name)
    return refusal ? refused(name, refusal) : propstat(refusals.size > 0 ? 424 : 200, element(name))
  })
  return sendMultistatus(c, [response(new URL(c.req.url).pathname, outcomes.join(''))])
}

function allowedEdit(list: List | undefined, update: XmlElement): CalendarEdit {
  if (!list) throw fixedProperty()
  const edit = editFor(update)
  // Apps send the name along with a new colour, so any member may send the one that it has.
  if (edit.name !== undefined && edit.name !== list.name) ownList([list], list.id, 'renamed')
  return edit
}

function refused(name: string, refusal: Refusal): string {
  const explanation = element('d:responsedescription', escaped(refusal.message))
  return propstat(refusal instanceof Invalid ? 409 : 403, element(name), explanation)
}
