import { and, eq } from 'drizzle-orm'
import { credentialsOf, idsOf, issue } from '@/accounts/credentials'
import { identify } from '@/accounts/identify'
import type { Actor } from '@/db/actor'
import type { Database, Transaction } from '@/db/database'
import { msg } from '@/i18n/message'
import { listsOf, lockLists, pickList } from '@/lists/queries'
import { Conflict, NotFound } from '@/model/errors'
import { LIMITS } from '@/model/limits'
import type { List } from '@/model/list'

export interface Feed {
  actor: Actor
  lists: List[]
  /** The one list that it was made for, if it was. */
  only?: List
}

/** Returns the link's secret, which is not kept. With no list, it follows all of the user's lists. */
export function createFeed({ db, user, now }: Actor, listId?: string): Promise<string> {
  return db.write(async (tx) => {
    const lists = await lockLists(tx, user.id)
    const list = listId ? pickList(lists, listId) : undefined
    if ((await idsOf(tx, 'feed', user.id)).length >= LIMITS.feeds) {
      throw new Conflict(msg('refusals.limit.feeds', { count: LIMITS.feeds }))
    }
    return issue(tx, 'feed', user.id, now, { readOnly: true, listId: list?.id })
  })
}

export async function openFeed(db: Database, secret: string, now: Date): Promise<Feed> {
  const identity = await identify(db, 'feed', secret, now)
  if (!identity) throw noFeed()
  const { actor, credentialId } = identity
  const link = (await credentialsOf(actor, 'feed')).find(({ id }) => id === credentialId)
  if (!link) throw noFeed()

  const lists = await listsOf(actor)
  if (link.listId === null) return { actor, lists }
  const only = lists.find(({ id }) => id === link.listId)
  if (!only) throw noFeed()
  return { actor, lists: [only], only }
}

/** Ends one member's links to a list, or everyone's, so that joining again does not bring them back. */
export async function endFeeds({ orm, tables }: Transaction, listId: string, userId?: string): Promise<void> {
  const { credentials } = tables
  const whose = userId ? eq(credentials.userId, userId) : undefined
  await orm.delete(credentials).where(and(eq(credentials.listId, listId), whose))
}

const noFeed = (): NotFound => new NotFound(msg('refusals.feed.notFound'))
