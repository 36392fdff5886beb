import { calendarHref, HOME, PRINCIPALS, principalHref, ROOT } from '@/caldav/addresses'
import { calendarsOf } from '@/caldav/calendars'
import { resourcesIn } from '@/caldav/resources/queries'
import type { Actor } from '@/db/actor'
import { type Ctx, header } from '@/http/context'
import { msg } from '@/i18n/message'
import { DavError } from '@/model/errors'
import { sendMultistatus } from './multistatus'
import { type Asker, askerOf } from './properties/asker'
import { homeProperties, listProperties, principalProperties, rootProperties } from './properties/collections'
import { describeResources } from './properties/resources'
import { describe, type Selection, selectionIn } from './properties/selection'
import { existingResource, type Found } from './target'
import { xmlOf } from './xml/body'
import { badRequest, missing } from './xml/read'

export async function propfind(c: Ctx, actor: Actor, target: Found): Promise<Response> {
  const request = await xmlOf(c)
  if (request && request.name !== 'd:propfind') throw missing('d:propfind')
  const selection = selectionIn(c, request)
  const asker = await askerOf(c, actor)
  if (c.req.path === '/') return sendMultistatus(c, [describe('/', rootProperties(asker), selection)])
  return sendMultistatus(c, responses(asker, target, selection, wantsMembers(c, target)))
}

/** No `Depth` means infinity, but a client that leaves it out is better served by one level than by a refusal. */
function wantsMembers(c: Ctx, { kind }: Found): boolean {
  const depth = header(c, 'depth')?.toLowerCase() ?? '1'
  if (!['0', '1', 'infinity'].includes(depth)) throw badRequest(msg('refusals.dav.badDepth'))
  if (depth === 'infinity' && (kind === 'root' || kind === 'home'))
    throw new DavError(403, 'd:propfind-finite-depth', msg('refusals.dav.finiteDepth'))
  return depth !== '0'
}

async function* responses(
  asker: Asker,
  target: Found,
  selection: Selection,
  withMembers: boolean,
): AsyncGenerator<string> {
  const { actor } = asker
  switch (target.kind) {
    case 'root':
      yield describe(ROOT, rootProperties(asker), selection)
      if (!withMembers) return
      yield* responses(asker, { kind: 'principals' }, selection, false)
      return yield* responses(asker, { kind: 'home' }, selection, false)
    case 'principals':
      yield describe(PRINCIPALS, rootProperties(asker), selection)
      if (withMembers) yield* responses(asker, { kind: 'principal' }, selection, false)
      return
    case 'principal':
      return yield describe(principalHref(actor.user.id), principalProperties(asker), selection)
    case 'home': {
      const calendars = await calendarsOf(actor)
      yield describe(HOME, homeProperties(asker, calendars), selection)
      if (!withMembers) return
      for (const calendar of calendars) yield* responses(asker, { kind: 'list', calendar }, selection, false)
      return
    }
    case 'list':
      yield describe(calendarHref(target.calendar), listProperties(asker, target.calendar), selection)
      if (!withMembers) return
      for await (const slice of resourcesIn(actor.db.read, target.calendar.id))
        yield describeResources(asker, target.calendar, slice, selection)
      return
    case 'resource':
      yield describeResources(asker, target.calendar, [await existingResource(actor, target)], selection)
  }
}
