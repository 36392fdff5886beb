import { and, eq } from 'drizzle-orm'
import type { Actor } from '@/db/actor'
import { msg } from '@/i18n/message'
import { languageFor } from '@/languages'
import { checkRoomForList, insertList, orderAfter, ownList, updateMembership } from '@/lists/edit'
import { lockLists, pickList } from '@/lists/queries'
import { updateList } from '@/lists/versions'
import { DavError } from '@/model/errors'
import { newId } from '@/model/ids'
import { nameOfList } from '@/model/list'
import { checkedName } from '@/model/todo/content'
import { calendarsOf } from './calendars'

/** The name is everyone's. The colour and order are the member's own, and null takes them away. */
export interface CalendarEdit {
  name?: string
  color?: string | null
  order?: number | null
}

export const alreadyThere = (): DavError =>
  new DavError(405, 'd:resource-must-be-null', msg('refusals.dav.listExists'))

export function createCalendar(actor: Actor, path: string, wanted: CalendarEdit): Promise<void> {
  const { db, user, now } = actor
  const name = checkedName(wanted.name ?? path)
  return db.write(async (tx) => {
    const lists = await lockLists(tx, user.id)
    if ((await calendarsOf(actor, tx)).some((calendar) => calendar.path === path)) throw alreadyThere()
    await checkRoomForList(tx, user.id, lists)

    // A list in the trash gives up its address, and goes by its id if it is restored.
    const { memberships } = tx.tables
    await tx.orm
      .update(memberships)
      .set({ davPath: null })
      .where(and(eq(memberships.userId, user.id), eq(memberships.davPath, path)))
    const list = await insertList(
      tx,
      user.id,
      { id: newId(), name, inbox: false, order: orderAfter(lists) },
      now,
    )
    await updateMembership(tx, user.id, list.id, {
      davPath: path,
      davColor: wanted.color,
      davOrder: wanted.order,
    })
  })
}

export function editCalendar({ db, user }: Actor, id: string, edit: CalendarEdit): Promise<void> {
  const { name, color, order } = edit
  return db.write(async (tx) => {
    const lists = await lockLists(tx, user.id)
    const list = pickList(lists, id)
    // Apps send a list's name back with its colour, and know the Inbox by its translation.
    const shownName = languageFor(user.language).format(nameOfList(list))
    if (name !== undefined && name !== shownName)
      await updateList(tx, ownList(lists, id, 'renamed').id, { name: checkedName(name) })
    if (color !== undefined || order !== undefined)
      await updateMembership(tx, user.id, id, { davColor: color, davOrder: order })
  })
}
