import { renameSync, rmSync } from 'node:fs'
import { dirname } from 'node:path'
import { setImmediate } from 'node:timers/promises'
import type { OpenOptions } from '../database'
import { cannot, reasonOf } from '../failures'
import { LEDGER, type Migration, migrationFailed, pendingMigrations, stepsOf, UPGRADED } from '../migrations'
import { Damaged, finishCopy, isDamage } from './check'
import { type Connection, Sqlite } from './driver'
import { asidePath, closing, contentsOf, createPrivately, flush } from './file'

type Report = (message: string) => Promise<void>

/** Applies what is pending, all or nothing: after a failure, closing the connection rolls it back. */
export async function migrateSqlite(
  connection: Connection,
  known: Migration[],
  { onNotice }: OpenOptions,
): Promise<void> {
  // With keys on, rebuilding a table deletes its children. The switch does nothing inside a transaction.
  connection.pragma('foreign_keys = off')
  connection.exec('begin immediate')
  // Read under the write lock, because another process may have just migrated.
  const contents = contentsOf(connection)
  const pending = pendingMigrations(known, contents, connection.name)
  const isUpgrade = pending.length > 0 && contents.applied.length > 0
  const report: Report = async (message) => {
    if (!isUpgrade) return
    onNotice?.(message)
    // The log is written between turns, and the next step holds the process until it is done.
    await setImmediate()
  }

  if (isUpgrade) await copyAside(connection.name, report)
  connection.exec(`create table if not exists ${LEDGER} (name text primary key not null)`)
  for (const migration of pending) await apply(connection, migration, report)
  connection.exec('commit')
  connection.pragma('foreign_keys = on')
  await report(UPGRADED)
}

async function apply(connection: Connection, migration: Migration, report: Report): Promise<void> {
  try {
    for (const { sql, progress } of stepsOf(migration)) {
      await report(progress)
      connection.exec(sql)
    }
    const orphan = connection.prepare<[], { table: string }>('pragma foreign_key_check').get()
    if (orphan) throw new Error(`rows in ${orphan.table} would have no parent`)
    connection.prepare(`insert into ${LEDGER} (name) values (?)`).run(migration.name)
  } catch (error) {
    throw migrationFailed(connection.name, migration.name, reasonOf(error))
  }
}

/** The copy gets its name only once it is whole and checked, so a kill leaves nothing that passes for one. */
async function copyAside(file: string, report: Report): Promise<void> {
  const copy = asidePath(file, 'upgrade')
  const unfinished = `${file}.unfinished-copy`
  try {
    await report(`Copying the database to ${copy} before upgrading it.`)
    discard(unfinished)
    createPrivately(unfinished)
    closing(new Sqlite(file, { readonly: true }), (source) => source.prepare('vacuum into ?').run(unfinished))
    await report('Checking the copy.')
    finishCopy(unfinished)
    renameSync(unfinished, copy)
    flush(dirname(copy))
  } catch (error) {
    discard(unfinished)
    throw cannot(`copy ${file} aside before upgrading it`, isDamage(error) ? new Damaged() : error)
  }
}

function discard(database: string): void {
  for (const suffix of ['', '-journal', '-wal', '-shm']) rmSync(database + suffix, { force: true })
}
