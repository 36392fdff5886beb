import { setImmediate } from 'node:timers/promises'
import { inArray } from 'drizzle-orm'
import type { Transaction } from '@/db/database'
import { inChunks, inserter } from '@/db/insert'
import { toRow } from './rows'
import type { Step } from './step'

const insert = inserter('todos')
const replace = inserter('todos', 'id')

export async function writeSteps(tx: Transaction, steps: Step[]): Promise<void> {
  const { todos } = tx.tables
  for (const chunk of inChunks(steps)) {
    await insert(
      tx,
      chunk.flatMap(({ before, after }) => (after && !before ? [toRow(after)] : [])),
    )
    await replace(
      tx,
      chunk.flatMap(({ before, after }) => (after && before ? [toRow(after)] : [])),
    )
    const destroyed = chunk.filter(({ after }) => !after).map(({ id }) => id)
    if (destroyed.length > 0) await tx.orm.delete(todos).where(inArray(todos.id, destroyed))
    // SQLite's queries block, so a big change lets other people's pages through between chunks.
    if (chunk.length < steps.length) await setImmediate()
  }
}
