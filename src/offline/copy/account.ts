import type { Actor } from '@/db/actor'
import { epochOf } from '@/db/epoch'
import { loadViewer } from '@/lists/viewer'
import { type AccountPage, groupOf } from '@/model/offline/protocol'
import { digestOf } from './page'

const DIGEST_LENGTH = 11

/** Who the user is, and those of their lists, people and searches that the device's digests do not name. */
export async function accountPage(actor: Actor, digests = ''): Promise<AccountPage> {
  const epoch = await epochOf(actor.db.read)
  const { user, lists, searches, people } = await loadViewer(actor)
  // With the user's id in each, a digest that someone else left on the device names nothing.
  const named = (value: unknown): string => digestOf(JSON.stringify([user.id, value]), DIGEST_LENGTH)
  const groups = [...new Set(lists.map(groupOf))].map((group) => ({
    group,
    digest: named(lists.filter((list) => groupOf(list) === group)),
  }))

  const held = new Set(digests.split('.'))
  const sameGroups = groups.filter(({ digest }) => held.has(digest)).map(({ group }) => group)
  return {
    epoch,
    user,
    people: held.has(named(people)) ? undefined : people,
    searches: held.has(named({ searches })) ? undefined : searches,
    lists: lists.filter((list) => !sameGroups.includes(groupOf(list))),
    sameGroups,
    digests: [named(people), named({ searches }), ...groups.map(({ digest }) => digest)].join('.'),
  }
}
