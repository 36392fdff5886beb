import { setImmediate } from 'node:timers/promises'
import { and, type SQL, sql } from 'drizzle-orm'
import type { SQLiteColumn } from 'drizzle-orm/sqlite-core'
import type { Actor } from '@/db/actor'
import type { Database, Reader } from '@/db/database'
import { type Change, change, type Outcome } from './change'

// Work on a whole list goes in slices, each a transaction of some milliseconds, and other requests
// are served in between. Only the ids are held for its whole length.

/** A plain todo weighs 1, and so does each of its subtasks. Long notes add up to 4. */
const SLICE_WEIGHT = 100
const IDS_AT_A_TIME = 400
const BETWEEN_EVENTS_MS = 1000

export type OnProgress = (done: number, total: number, undoId?: string | null) => void

export interface Pacing {
  /** Told how many todos each slice held. */
  advance?(count: number): void
  /** Once this is aborted, the rest is left for the next time. */
  stopping?: AbortSignal
}

export interface Walk {
  where: (SQL | undefined)[]
  /** With `where` and the id, these must follow an index. */
  along: SQLiteColumn[]
}

/** The ids of the todos that some walks find now, in slices. */
export async function slicesOf(reader: Reader, ...walks: Walk[]): Promise<string[][]> {
  const slices: string[][] = []
  let room = 0
  for (const walk of walks) {
    for await (const rows of weighed(reader, walk)) {
      for (const { id, weight } of rows) {
        if (weight > room) {
          slices.push([])
          room = SLICE_WEIGHT
        }
        slices.at(-1)?.push(id)
        room -= weight
      }
    }
  }
  return slices
}

async function* weighed(
  { orm, tables: { todos } }: Reader,
  { where, along }: Walk,
): AsyncGenerator<{ id: string; weight: number }[]> {
  const columns = [...along, todos.id]
  const key = Object.fromEntries(columns.map((column, index) => [`key${index}`, column]))
  const bytes = sql`octet_length(${todos.notes})`
  const notes = sql`case when ${bytes} < 8000 then ${bytes} / 2000 else 4 end`
  const weight = sql`1 + ${todos.subtasks} + ${notes}`.mapWith(Number)
  let beyond: SQL | undefined
  do {
    const rows = await orm
      .select({ id: todos.id, weight, key })
      .from(todos)
      .where(and(...where, beyond))
      .orderBy(...columns)
      .limit(IDS_AT_A_TIME)
    yield rows
    const last = rows[IDS_AT_A_TIME - 1]
    beyond = last && sql`(${sql.join(columns, sql`, `)}) > ${Object.values(last.key)}`
    await setImmediate()
  } while (beyond)
}

/** The result counts the todos that were acted on. Of several slices, it holds only the last one's steps. */
export interface SlicedOutcome extends Outcome<number> {
  isSliced: boolean
}

interface Options<Slice> {
  undoable?: boolean
  sizeOf(slice: Slice): number
  onProgress?: OnProgress
}

/** Runs a verb on each slice, with one Undo for all. Each must check that its todos are still as they were found. */
export async function changeInSlices<Slice>(
  actor: Actor,
  [first, ...rest]: [Slice, ...Slice[]],
  verb: (change: Change, slice: Slice) => Promise<number>,
  { undoable, sizeOf, onProgress }: Options<Slice>,
): Promise<SlicedOutcome> {
  if (rest.length === 0) {
    return { ...(await change(actor, (change) => verb(change, first), { undoable })), isSliced: false }
  }

  const total = rest.reduce((sum, slice) => sum + sizeOf(slice), sizeOf(first))
  const events = new ListEvents(actor.db)
  let done = 0
  const run = async (slice: Slice, earlier?: Outcome<number>): Promise<Outcome<number>> => {
    const options = { undoable, slice: { undoId: earlier?.undoId ?? null } }
    const outcome = await change(actor, (change) => verb(change, slice), options)
    done += sizeOf(slice)
    onProgress?.(done, total, outcome.undoId)
    await events.changed(outcome.steps.flatMap(({ before, after }) => (after ?? before)?.listId ?? []))
    return { ...outcome, result: outcome.result + (earlier?.result ?? 0) }
  }
  try {
    let outcome = await run(first)
    for (const slice of rest) outcome = await run(slice, outcome)
    return { ...outcome, isSliced: true }
  } finally {
    await events.flush()
  }
}

/** Tells open pages of changed lists now and then, rather than have them load again after every slice. */
export class ListEvents {
  private readonly listIds = new Set<string>()
  private last = performance.now()

  constructor(private readonly db: Database) {}

  async changed(listIds: string[]): Promise<void> {
    for (const id of listIds) this.listIds.add(id)
    if (performance.now() - this.last >= BETWEEN_EVENTS_MS) await this.flush()
  }

  async flush(): Promise<void> {
    const listIds = [...this.listIds]
    this.listIds.clear()
    this.last = performance.now()
    if (listIds.length === 0) return
    await this.db.write(async (tx) => {
      for (const listId of listIds) tx.publish({ kind: 'list', listId })
    })
  }
}
