import { and, eq, gt } from 'drizzle-orm'
import type { Actor } from '@/db/actor'

// A queue from release 0.1 does not say which change an Undo takes back: it is a plain reopen or
// restore. So the server notes each tick or delete that someone else had made first.

type Verb = 'complete' | 'delete'

const keyOf = (verb: Verb, todoId: string): string => `${verb} ${todoId}`

export async function noteOvertaken({ db, user, now }: Actor, verb: Verb, todoId: string): Promise<void> {
  const createdAt = now.toISOString()
  await db.write(({ orm, tables: { receipts } }) =>
    orm
      .insert(receipts)
      .values({ userId: user.id, key: keyOf(verb, todoId), createdAt })
      .onConflictDoUpdate({ target: [receipts.userId, receipts.key], set: { createdAt } }),
  )
}

/** Whether the user's own tick or delete came to nothing, and their device could not know it at that time. */
export async function wasOvertaken(
  { db, user }: Actor,
  verb: Verb,
  todoId: string,
  at: Date,
): Promise<boolean> {
  const { receipts } = db.read.tables
  const isNote = and(eq(receipts.userId, user.id), eq(receipts.key, keyOf(verb, todoId)))
  const notes = await db.read.orm
    .select({ key: receipts.key })
    .from(receipts)
    .where(and(isNote, gt(receipts.createdAt, at.toISOString())))
  return notes.length > 0
}
