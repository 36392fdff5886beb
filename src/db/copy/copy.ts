import { getTableColumns, getTableName } from 'drizzle-orm'
import type { SQLiteTable } from 'drizzle-orm/sqlite-core'
import { CannotStart } from '@/model/errors'
import { startEpochSql } from '../epoch'
import { cannot } from '../failures'
import { noDatabase, pendingMigrations, readMigrations } from '../migrations'
import { openDatabase } from '../open'
import { tablesParentsFirst } from '../tables'
import { type CopyEndpoint, openEndpoint } from './endpoint'

const ROWS_IN_A_BATCH = 200

export interface CopyProgress {
  table: string
  copied: number
  total: number
}

/** The number of rows in each table. */
export type Counts = Record<string, number>

type OnProgress = (progress: CopyProgress) => void

/** Copies everything, as it is at one moment, into an empty database. A failure leaves that empty. */
export async function copyDatabase(
  fromUrl: string,
  toUrl: string,
  onProgress: OnProgress = () => {},
): Promise<Counts> {
  const source = await openEndpoint(fromUrl, 'source')
  let target: CopyEndpoint | undefined
  try {
    await requireCurrent(source)
    const migrated = await openDatabase(toUrl)
    await migrated.close()
    target = await openEndpoint(toUrl, 'target')
    await requireEmpty(target)

    const counts: Counts = {}
    for (const table of tablesParentsFirst()) {
      counts[getTableName(table)] = await copyTable(table, source, target, onProgress)
    }
    await verify(target, counts)
    await target.run(startEpochSql())
    await target.commit()
    return counts
  } catch (error) {
    throw cannot(`copy ${source.location}`, error)
  } finally {
    await target?.close()
    await source.close()
  }
}

/** The source is only read, because an older release may still be serving it. */
async function requireCurrent(source: CopyEndpoint): Promise<void> {
  const contents = await source.contents()
  if (contents.tables.length === 0) throw noDatabase(source.location)
  if (pendingMigrations(readMigrations(source.dialect), contents, source.location).length === 0) return
  throw new CannotStart(
    `${source.location} is from an older release, so start Tickbox on it once before copying.`,
  )
}

async function requireEmpty(target: CopyEndpoint): Promise<void> {
  for (const table of tablesParentsFirst()) {
    if ((await target.count(getTableName(table))) > 0) {
      throw new CannotStart(`${target.location} is not empty, so nothing was copied.`)
    }
  }
}

async function copyTable(
  table: SQLiteTable,
  source: CopyEndpoint,
  target: CopyEndpoint,
  onProgress: OnProgress,
): Promise<number> {
  const name = getTableName(table)
  const columns = Object.values(getTableColumns(table))
  const names = columns.map((column) => `"${column.name}"`).join(', ')
  // One uploaded file can be tens of megabytes.
  const size = columns.some((column) => column.dataType === 'buffer') ? 1 : ROWS_IN_A_BATCH
  const total = await source.count(name)

  let copied = 0
  onProgress({ table: name, copied, total })
  for await (const rows of source.read(`select ${names} from "${name}"`, size)) {
    await target.write(`insert into "${name}" (${names}) values`, rows).catch((error) => {
      throw cannot(`copy the table ${name} to ${target.location}`, error)
    })
    copied += rows.length
    onProgress({ table: name, copied, total })
  }
  return total
}

async function verify(target: CopyEndpoint, counts: Counts): Promise<void> {
  for (const [table, expected] of Object.entries(counts)) {
    const found = await target.count(table)
    if (found !== expected) {
      throw new CannotStart(
        `The table ${table} arrived with ${found} rows of ${expected}, so the copy was undone.`,
      )
    }
  }
}
