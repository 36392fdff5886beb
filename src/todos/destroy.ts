import { eq, isNotNull, lte } from 'drizzle-orm'
import type { Author } from '@/activity/log'
import { sweepFiles } from '@/attachments/sweep'
import type { Actor } from '@/db/actor'
import type { Database } from '@/db/database'
import { listsOf, lockList, lockLists, trashedLists } from '@/lists/queries'
import { canEdit } from '@/model/list'
import { abandonList, purgeList } from './destroy-list'
import { todosWithIds } from './find'
import { relinkSeries } from './relink'
import { save } from './save'
import { ListEvents, type OnProgress, type Pacing, slicesOf } from './slices'

/** Destroys what is in the trash of every list that the user may change, and their deleted lists. */
export async function emptyTrash(actor: Actor, onProgress?: OnProgress): Promise<void> {
  const { db, user, now } = actor
  const abandoned = await db.write(async (tx) => {
    await lockLists(tx, user.id)
    const lists = await trashedLists(tx, user.id)
    for (const { id } of lists) await abandonList(tx, id)
    return lists
  })
  const piles: Pile[] = []
  for (const { id } of (await listsOf(actor)).filter(canEdit))
    piles.push(await pileOf(db, id, Number.MAX_SAFE_INTEGER))

  const sizes = [
    ...piles.map(({ slices }) => slices.flat().length),
    ...abandoned.map(({ open, done }) => open + done),
  ]
  const total = sizes.reduce((sum, size) => sum + size, 0)
  let done = 0
  const advance = (count: number): void => {
    done += count
    onProgress?.(Math.min(done, total), total)
  }
  for (const pile of piles) await destroyPile(db, pile, { userId: user.id, now }, { advance })
  for (const { id } of abandoned) await purgeList(db, id, { advance })
  await sweepFiles(db, now)
}

/** What had gone to one list's trash by some time. */
export interface Pile {
  listId: string
  cutoff: number
  slices: string[][]
}

export async function pileOf(db: Database, listId: string, cutoff: number): Promise<Pile> {
  const { todos } = db.read.tables
  const where = [eq(todos.listId, listId), isNotNull(todos.deletedAt), lte(todos.deletedAt, cutoff)]
  return { listId, cutoff, slices: await slicesOf(db.read, { where, along: [todos.deletedAt] }) }
}

export async function destroyPile(
  db: Database,
  { listId, cutoff, slices }: Pile,
  author: Author,
  { advance, stopping }: Pacing,
): Promise<void> {
  const events = new ListEvents(db)
  for (const ids of slices) {
    if (stopping?.aborted) break
    await db.write(async (tx) => {
      const list = await lockList(tx, listId)
      // Someone may have restored a todo since it was found.
      const todos = (await todosWithIds(tx, ids)).filter(
        (todo) => todo.listId === listId && todo.deletedAt !== null && todo.deletedAt <= cutoff,
      )
      const steps = todos.map((todo) => ({ id: todo.id, before: todo, after: null }))
      if (list)
        await save(tx, [list], [...steps, ...(await relinkSeries(tx, listId, todos))], {
          ...author,
          isQuiet: true,
        })
    })
    await events.changed([listId])
    advance?.(ids.length)
  }
  await events.flush()
}
