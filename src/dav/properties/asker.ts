import { principalHref } from '@/caldav/addresses'
import type { Calendar } from '@/caldav/calendars'
import type { Actor } from '@/db/actor'
import { epochOf } from '@/db/epoch'
import type { Ctx } from '@/http/context'
import { canEdit } from '@/model/list'
import { element, hrefElement } from '../xml/write'
import type { Properties } from './selection'

/** What the properties of one answer depend on, besides the thing that they describe. */
export interface Asker {
  actor: Actor
  readOnly: boolean
  epoch: string
}

export async function askerOf(c: Ctx, actor: Actor): Promise<Asker> {
  return { actor, readOnly: c.get('identity')?.readOnly ?? false, epoch: await epochOf(actor.db.read) }
}

const privileges = (names: string[]): string =>
  names.map((name) => element('d:privilege', element(`d:${name}`))).join('')

const READING = privileges(['read', 'read-current-user-privilege-set'])
const WRITING = READING + privileges(['write', 'write-properties', 'write-content', 'bind', 'unbind'])

/** Every address has these. */
export function accessProperties({ actor, readOnly }: Asker, calendar?: Calendar): Properties {
  const mayWrite = !readOnly && (!calendar || canEdit(calendar))
  return {
    'd:current-user-principal': () => hrefElement(principalHref(actor.user.id)),
    'd:current-user-privilege-set': () => (mayWrite ? WRITING : READING),
    'd:owner': () => hrefElement(principalHref(calendar?.ownerId ?? actor.user.id)),
  }
}
