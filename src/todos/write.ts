import { setImmediate } from 'node:timers/promises'
import { getTableColumns, inArray, type SQL, sql } from 'drizzle-orm'
import type { Orm, Tables, Transaction } from '@/db/database'
import { param, type Statement, statement } from '@/db/statement'
import type { Todo } from '@/model/todo/todo'
import { inChunks, type Row, toRow } from './rows'
import type { Step } from './step'

const MANY = 100

type Writers = Record<'one' | 'many', Statement<unknown>>

function eachColumn(
  { todos }: Tables,
  value: (field: string, column: string) => SQL,
): Record<keyof Row, SQL> {
  const entries = Object.entries(getTableColumns(todos)).map(([field, { name }]) => [
    field,
    value(field, name),
  ])
  // `fromEntries` forgets that the keys are the table's.
  return Object.fromEntries(entries) as Record<keyof Row, SQL>
}

function insert(orm: Orm, tables: Tables, suffixes: string[]) {
  return orm
    .insert(tables.todos)
    .values(suffixes.map((suffix) => eachColumn(tables, (field) => param(field + suffix))))
}

function replace(orm: Orm, tables: Tables, suffixes: string[]) {
  const { id: _id, ...set } = eachColumn(tables, (_, column) => sql.raw(`excluded."${column}"`))
  return insert(orm, tables, suffixes).onConflictDoUpdate({ target: tables.todos.id, set })
}

const writers = (build: typeof insert | typeof replace): Writers => ({
  one: statement((orm, tables) => build(orm, tables, [''])),
  many: statement((orm, tables) =>
    build(
      orm,
      tables,
      Array.from({ length: MANY }, (_, index) => `${index}`),
    ),
  ),
})

const inserts = writers(insert)
const replacements = writers(replace)

export async function writeSteps(tx: Transaction, steps: Step[]): Promise<void> {
  const added = steps.flatMap(({ before, after }) => (after && !before ? [after] : []))
  const altered = steps.flatMap(({ before, after }) => (after && before ? [after] : []))
  const destroyed = steps.filter(({ after }) => !after).map(({ id }) => id)

  await writeRows(tx, inserts, added)
  await writeRows(tx, replacements, altered)
  for (const ids of inChunks(destroyed))
    await tx.orm.delete(tx.tables.todos).where(inArray(tx.tables.todos.id, ids))
}

async function writeRows(tx: Transaction, { one, many }: Writers, todos: Todo[]): Promise<void> {
  for (const chunk of inChunks(todos, MANY)) {
    if (chunk.length < MANY) {
      for (const todo of chunk) await one(tx, toRow(todo))
      return
    }
    const values: Record<string, unknown> = {}
    for (const [index, todo] of chunk.entries()) {
      for (const [field, value] of Object.entries(toRow(todo))) values[field + index] = value
    }
    await many(tx, values)
    // SQLite's queries block, so a big change lets other people's pages through between chunks.
    await setImmediate()
  }
}
