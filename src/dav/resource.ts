import { type Conditions, matches } from '@/caldav/resources/conditions'
import { deleteResource } from '@/caldav/resources/delete'
import { moveResource } from '@/caldav/resources/move'
import { putResource } from '@/caldav/resources/put'
import { resourceNamed } from '@/caldav/resources/queries'
import { withTexts } from '@/caldav/resources/texts'
import type { Actor } from '@/db/actor'
import { type Ctx, header } from '@/http/context'
import { bodyOf } from '@/http/request/body'
import { msg } from '@/i18n/message'
import { DavError, Stale } from '@/model/errors'
import { noSuchTodo } from '@/todos/find'
import { type ResourceTarget, targetOf } from './target'

type Handler = (c: Ctx, actor: Actor, target: ResourceTarget) => Promise<Response>

/** GET, PUT, DELETE and MOVE of one todo. GET also answers HEAD. */
export const RESOURCE_METHODS: Record<string, Handler> = { GET: get, PUT: put, DELETE: remove, MOVE: move }

/** It is never compressed, since a strong ETag stands for one sequence of bytes. */
async function get(c: Ctx, { db, user }: Actor, { calendar, name }: ResourceTarget): Promise<Response> {
  const found = await resourceNamed(db.read, calendar.id, name)
  const [resource] = found ? await withTexts(db.read, [found], user.timeZone) : []
  if (!resource) throw noSuchTodo()

  const { ifMatch, ifNoneMatch } = conditionsOf(c)
  if (ifMatch && !matches(ifMatch, resource.etag)) throw new Stale(msg('refusals.resource.stale'))
  const headers = { ETag: resource.etag, 'Last-Modified': new Date(resource.updatedAt).toUTCString() }
  if (ifNoneMatch && matches(ifNoneMatch, resource.etag)) return c.newResponse(null, 304, headers)
  return c.newResponse(resource.text, 200, {
    ...headers,
    'Content-Type': 'text/calendar; charset=utf-8',
    'Content-Length': String(Buffer.byteLength(resource.text)),
  })
}

async function put(c: Ctx, actor: Actor, target: ResourceTarget): Promise<Response> {
  const { isNew, etag } = await putResource(actor, target, String(await bodyOf(c)), conditionsOf(c))
  return c.newResponse(null, isNew ? 201 : 204, etag ? { ETag: etag } : {})
}

async function remove(c: Ctx, actor: Actor, target: ResourceTarget): Promise<Response> {
  await deleteResource(actor, target, conditionsOf(c))
  return c.newResponse(null, 204)
}

async function move(c: Ctx, actor: Actor, target: ResourceTarget): Promise<Response> {
  const address = header(c, 'destination')
  if (!address) throw new DavError(400, null, msg('refusals.resource.destination'))
  const destination = await targetOf(actor, address)
  if (destination.kind !== 'resource') throw new DavError(409, null, msg('refusals.resource.destination'))
  const overwrite = header(c, 'overwrite')?.trim().toUpperCase() !== 'F'
  const { isNew } = await moveResource(actor, target, destination, { ...conditionsOf(c), overwrite })
  return c.newResponse(null, isNew ? 201 : 204)
}

const conditionsOf = (c: Ctx): Conditions => ({
  ifMatch: header(c, 'if-match'),
  ifNoneMatch: header(c, 'if-none-match'),
})
