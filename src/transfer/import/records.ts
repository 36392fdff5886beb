import { and, desc, eq } from 'drizzle-orm'
import type { Actor } from '@/db/actor'
import type { Reader, Tables, Transaction } from '@/db/database'
import { msg } from '@/i18n/message'
import { NotFound } from '@/model/errors'
import type { Import, Stage } from '@/model/transfer/import'

// The `imports` table: one row for each upload, with the stage that it has reached.

const MAX_LISTED = 20

type Row = Omit<Tables['imports']['$inferSelect'], 'file' | 'userId'>

export const noSuchImport = (): NotFound => new NotFound(msg('import.refusals.noSuchImport'))

function selectImports({ orm, tables: { imports } }: Reader) {
  const { id, filename, outcome, createdAt } = imports
  return orm.select({ id, filename, outcome, createdAt }).from(imports)
}

const toImports = (rows: Row[]): Import[] =>
  rows.flatMap(({ outcome, ...row }) => (outcome ? [{ ...row, stage: stageIn(outcome) }] : []))

/** An older version saved an import in one transaction, so one that it left running has saved nothing. */
function stageIn(outcome: string): Stage {
  const stage = JSON.parse(outcome)
  return 'since' in stage ? { ...stage, name: 'ready', problem: msg('import.failures.interrupted') } : stage
}

const isTheirs = ({ imports }: Tables, { user }: Actor, id: string) =>
  and(eq(imports.id, id), eq(imports.userId, user.id))

export async function findImport(reader: Reader, actor: Actor, id: string): Promise<Import | undefined> {
  return toImports(await selectImports(reader).where(isTheirs(reader.tables, actor, id)))[0]
}

/** Whoever moves an import to another stage holds this, so a second click finds the first one's result. */
export async function lockImport(tx: Transaction, actor: Actor, id: string): Promise<Import | undefined> {
  await tx.lock(`import ${id}`)
  return findImport(tx, actor, id)
}

export async function recentImports({ db, user }: Actor): Promise<Import[]> {
  const { id, userId } = db.read.tables.imports
  return toImports(
    await selectImports(db.read).where(eq(userId, user.id)).orderBy(desc(id)).limit(MAX_LISTED),
  )
}

/** Without a stage, it does not show yet. */
export async function insertImport(
  tx: Transaction,
  { user, now }: Actor,
  { id, filename, stage }: Pick<Import, 'id' | 'filename'> & { stage?: Stage },
): Promise<void> {
  const outcome = stage && JSON.stringify(stage)
  await tx.orm
    .insert(tx.tables.imports)
    .values({ id, userId: user.id, filename, outcome, createdAt: now.toISOString() })
}

export async function setStage(tx: Transaction, actor: Actor, id: string, stage: Stage): Promise<void> {
  await tx.orm
    .update(tx.tables.imports)
    .set({ outcome: JSON.stringify(stage) })
    .where(isTheirs(tx.tables, actor, id))
}

export async function deleteImport(tx: Transaction, actor: Actor, id: string): Promise<void> {
  await tx.orm.delete(tx.tables.imports).where(isTheirs(tx.tables, actor, id))
}
