import type { Actor } from '@/db/actor'
import type { Ctx } from '@/http/context'
import { languageOf } from '@/http/request/language'
import { msg } from '@/i18n/message'
import { trashList } from '@/lists/edit'
import { WrongMethod } from '@/model/errors'
import { makeList } from './make-list'
import { propfind } from './propfind'
import { proppatch } from './proppatch'
import { report } from './reports/report'
import { RESOURCE_METHODS } from './resource'
import { nothingHere, type Target, targetOf } from './target'

const EVERYWHERE = ['OPTIONS', 'GET', 'HEAD', 'PROPFIND', 'PROPPATCH', 'REPORT']

/** A collection also names what can be done to its members, since that is where clients look. */
const ALLOWED: Partial<Record<Target['kind'], string[]>> = {
  home: [...EVERYWHERE, 'MKCALENDAR', 'MKCOL'],
  list: [...EVERYWHERE, 'PUT', 'DELETE', 'MOVE'],
  resource: [...EVERYWHERE, 'PUT', 'DELETE', 'MOVE'],
  vacant: ['OPTIONS', 'MKCALENDAR', 'MKCOL'],
}

export async function answerDav(c: Ctx, actor: Actor): Promise<Response> {
  const target = await targetOf(actor, c.req.url)
  const method = c.req.method === 'HEAD' ? 'GET' : c.req.method
  c.header('DAV', '1, 3, calendar-access, extended-mkcol')
  c.header('Allow', (ALLOWED[target.kind] ?? EVERYWHERE).join(', '))

  if (method === 'MKCALENDAR' || method === 'MKCOL') return makeList(c, actor, target)
  if (method === 'OPTIONS' && target.kind !== 'nowhere') return c.body(null, 200, { 'Content-Length': '0' })
  if (target.kind === 'nowhere' || target.kind === 'vacant') throw nothingHere()
  if (method === 'PROPFIND') return propfind(c, actor, target)
  if (method === 'PROPPATCH') return proppatch(c, actor, target)
  if (method === 'REPORT') return report(c, actor, target)

  const handler = RESOURCE_METHODS[method]
  if (target.kind === 'resource' && handler) return handler(c, actor, target)
  if (method === 'GET') return c.text(languageOf(c).format(msg('refusals.dav.forApps')))
  if (method === 'DELETE' && target.kind === 'list') {
    await trashList(actor, target.calendar.id)
    return c.body(null, 204)
  }
  throw new WrongMethod(msg('refusals.dav.wrongMethod', { method }))
}
