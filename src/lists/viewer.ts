import type { Actor } from '@/db/actor'
import type { List } from '@/model/list'
import type { Viewer } from '@/model/viewer'
import { searchesOf } from '@/searches/queries'
import { withSections } from '@/sections/queries'
import { peopleOf } from './members'
import { listsOf } from './queries'

/** `lists` saves a query when a change has just read them. */
export async function loadViewer(actor: Actor, lists?: List[]): Promise<Viewer> {
  lists = await withSections(actor.db.read, actor.user.id, lists ?? (await listsOf(actor)))
  return {
    user: actor.user,
    now: actor.now,
    today: actor.today,
    lists,
    searches: await searchesOf(actor.db.read, actor.user.id),
    people: await peopleOf(actor, lists),
  }
}
