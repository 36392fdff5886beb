import { and, desc, eq, isNotNull, notInArray } from 'drizzle-orm'
import type { Actor } from '@/db/actor'
import type { Reader, Tables, Transaction } from '@/db/database'
import { msg } from '@/i18n/message'
import { NotFound } from '@/model/errors'
import type { Import, Stage } from '@/model/transfer/import'

// The `imports` table: one row for each upload, with the stage that it has reached.

const MOST_LISTED = 20
const MOST_KEPT_FILES = 3

type Row = Omit<Tables['imports']['$inferSelect'], 'file' | 'userId'>

export const noSuchImport = (): NotFound => new NotFound(msg('import.refusals.noSuchImport'))

function selectImports({ orm, tables: { imports } }: Reader) {
  const { id, filename, outcome, createdAt } = imports
  return orm.select({ id, filename, outcome, createdAt }).from(imports)
}

const toImports = (rows: Row[]): Import[] =>
  rows.flatMap(({ outcome, ...row }) => (outcome ? [{ ...row, stage: JSON.parse(outcome) }] : []))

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
    await selectImports(db.read).where(eq(userId, user.id)).orderBy(desc(id)).limit(MOST_LISTED),
  )
}

export async function storedFile(actor: Actor, id: string): Promise<Buffer> {
  const { orm, tables } = actor.db.read
  const [row] = await orm
    .select({ file: tables.imports.file })
    .from(tables.imports)
    .where(isTheirs(tables, actor, id))
  if (!row?.file) throw noSuchImport()
  return row.file
}

export async function insertImport(
  tx: Transaction,
  { user, now }: Actor,
  { id, filename, stage }: Omit<Import, 'createdAt'>,
  file: Buffer | null,
): Promise<void> {
  const outcome = JSON.stringify(stage)
  await tx.orm
    .insert(tx.tables.imports)
    .values({ id, userId: user.id, filename, file, outcome, createdAt: now.toISOString() })
}

export async function setStage(tx: Transaction, actor: Actor, id: string, stage: Stage): Promise<void> {
  await tx.orm
    .update(tx.tables.imports)
    .set({ outcome: JSON.stringify(stage), ...(stage.name === 'done' && { file: null }) })
    .where(isTheirs(tx.tables, actor, id))
}

export async function deleteImport(tx: Transaction, actor: Actor, id: string): Promise<void> {
  await tx.orm.delete(tx.tables.imports).where(isTheirs(tx.tables, actor, id))
}

/** Keeps previews that were never imported from filling the disk. */
export async function dropOlderFiles(
  { orm, tables: { imports } }: Transaction,
  { user }: Actor,
): Promise<void> {
  const hasFile = and(eq(imports.userId, user.id), isNotNull(imports.file))
  const newest = orm
    .select({ id: imports.id })
    .from(imports)
    .where(hasFile)
    .orderBy(desc(imports.id))
    .limit(MOST_KEPT_FILES)
  await orm.delete(imports).where(and(hasFile, notInArray(imports.id, newest)))
}
