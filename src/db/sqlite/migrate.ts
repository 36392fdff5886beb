import { rmSync } from 'node:fs'
import type { OpenOptions } from '../database'
import { cannot, reasonOf } from '../failures'
import { LEDGER, type Migration, migrationFailed, pendingMigrations } from '../migrations'
import { Damaged, finishCopy, isDamage } from './check'
import { type Connection, Sqlite } from './driver'
import { asidePath, closing, contentsOf, createPrivately } from './file'

/** Applies what is pending, all or nothing. */
export function migrateSqlite(connection: Connection, known: Migration[], { onNotice }: OpenOptions): void {
  const file = connection.name
  const migrate = connection.transaction(() => {
    // Read under the write lock, because another process may have just migrated.
    const contents = contentsOf(connection)
    const pending = pendingMigrations(known, contents, file)
    if (pending.length > 0 && contents.applied.length > 0) {
      const copy = copyAside(file)
      onNotice?.(`Copied the database to ${copy} before upgrading it.`)
    }
    connection.exec(`create table if not exists ${LEDGER} (name text primary key not null)`)
    for (const migration of pending) apply(connection, migration)
  })

  // With keys on, rebuilding a table deletes its children. The switch does nothing inside a transaction.
  connection.pragma('foreign_keys = off')
  migrate.immediate()
  connection.pragma('foreign_keys = on')
}

function apply(connection: Connection, { name, sql }: Migration): void {
  try {
    connection.exec(sql)
    const orphan = connection.prepare<[], { table: string }>('pragma foreign_key_check').get()
    if (orphan) throw new Error(`rows in ${orphan.table} would have no parent`)
    connection.prepare(`insert into ${LEDGER} (name) values (?)`).run(name)
  } catch (error) {
    throw migrationFailed(connection.name, name, reasonOf(error))
  }
}

function copyAside(file: string): string {
  const copy = asidePath(file, 'upgrade')
  try {
    createPrivately(copy)
    closing(new Sqlite(file, { readonly: true }), (source) => source.prepare('vacuum into ?').run(copy))
    finishCopy(copy)
    return copy
  } catch (error) {
    rmSync(copy, { force: true })
    throw cannot(`copy ${file} aside before upgrading it`, isDamage(error) ? new Damaged() : error)
  }
}
