import { randomUUID } from 'node:crypto'
import { chownSync, existsSync, readdirSync, realpathSync, renameSync, rmSync, statSync } from 'node:fs'
import { basename, dirname, join, parse, resolve } from 'node:path'
import { CannotStart } from '@/model/errors'
import { startEpochSql } from '../epoch'
import { cannot } from '../failures'
import { pendingMigrations, readMigrations } from '../migrations'
import { dialectOf } from '../open'
import { finishCopyInBackground, isDamage } from '../sqlite/check'
import { Sqlite } from '../sqlite/driver'
import { isBusy } from '../sqlite/errors'
import { asidePath, closing, contentsOf, createPrivately, flush, openSnapshot } from '../sqlite/file'

const DAILY_BACKUPS_KEPT = 7

/** The endings of the files that together are one SQLite database. */
const PARTS = ['', '-wal', '-shm', '-journal']

/** Copies the database as it is at one moment, while it is served. An earlier backup at `file` is replaced. */
export async function backUp(databasePath: string, file: string): Promise<void> {
  requireSqlite(databasePath)
  try {
    const [live, target] = [realPath(databasePath), realPath(file)]
    if (isPartOf(live, target)) {
      throw new CannotStart(`${file} is the database itself, so choose another file for the backup.`)
    }
    if (existsSync(`${target}-wal`)) throw new Error('a database is in use there')
    if (!isReplaceable(target)) {
      throw new CannotStart(
        `${file} exists and is not a Tickbox backup, so choose another file or remove it.`,
      )
    }
    await withCopy(live, target, (copy) => renameSync(copy, target))
  } catch (error) {
    const damaged = new Error(`${databasePath} is damaged, so restore an earlier backup`)
    throw cannot(`write the backup ${file}`, isDamage(error) ? damaged : error)
  }
}

/** Puts a backup in the database's place. Returns where the database went, or null if there was none. */
export async function restore(databasePath: string, file: string): Promise<string | null> {
  requireSqlite(databasePath)
  try {
    const [live, backup] = [realPath(databasePath), realPath(file)]
    if (live === backup) throw new CannotStart(`${file} is the database itself, not a backup of it.`)
    closing(openSnapshot(backup), (snapshot) =>
      pendingMigrations(readMigrations('sqlite'), contentsOf(snapshot), backup),
    )
    return await withCopy(backup, live, (copy) => {
      requireUnused(live)
      startEpochIn(copy)
      keepOwner(live, copy)
      const aside = setAside(live)
      renameSync(copy, live)
      return aside
    })
  } catch (error) {
    if (isDamage(error)) throw new CannotStart(`${file} is damaged, so nothing was restored.`)
    throw cannot(`restore ${file}`, error)
  }
}

/** Where the backup of a day in UTC goes, such as `backups/tickbox-2027-01-31.db`. */
export function dailyBackupPath(databasePath: string, day: string): string {
  const { dir, name, ext } = parse(resolve(databasePath))
  return join(dir, 'backups', `${name}-${day}${ext}`)
}

/** Makes this day's backup, unless it is there. */
export async function backUpDaily(databasePath: string, now: Date): Promise<string | null> {
  requireSqlite(databasePath)
  const file = dailyBackupPath(databasePath, now.toISOString().slice(0, 10))
  const folder = dirname(file)
  if (existsSync(file)) return null
  await backUp(databasePath, file)

  const undated = (entry: string): string => entry.replace(/\d{4}-\d\d-\d\d(?!.*\d{4}-\d\d-\d\d)/, 'DAY')
  const pattern = undated(basename(file))
  const others = readdirSync(folder).filter((entry) => !entry.startsWith(basename(file)))
  const earlier = others.filter((entry) => undated(entry) === pattern).sort()
  const cutShort = others.filter((entry) => undated(entry).startsWith(`${pattern}.partial-`))
  for (const entry of [...earlier.slice(0, 1 - DAILY_BACKUPS_KEPT), ...cutShort]) {
    rmSync(join(folder, entry), { force: true })
  }
  return file
}

function requireSqlite(url: string): void {
  if (dialectOf(url) === 'sqlite') return
  throw new CannotStart('Back up a PostgreSQL database with pg_dump, and restore it with pg_restore.')
}

/** Whether a path leads to one of a SQLite database's files, by its name or by a link of either kind. */
export function isPartOf(databasePath: string, file: string): boolean {
  const [live, target] = [realPath(databasePath), realPath(file)]
  if (PARTS.some((part) => target === live + part)) return true
  if (!existsSync(target)) return false
  const { dev, ino } = statSync(target, { bigint: true })
  const parts = partsOf(live).map((part) => statSync(live + part, { bigint: true }))
  return parts.some((part) => part.dev === dev && part.ino === ino)
}

/** A Tickbox database in WAL mode has been served, so it holds more than a backup. */
function isReplaceable(file: string): boolean {
  if (!existsSync(file)) return true
  if (!statSync(file).isFile()) throw new Error(`${file} is not a file`)
  if (statSync(file).size === 0) return true
  try {
    return closing(openSnapshot(file), (copy) => copy.pragma('journal_mode', { simple: true }) !== 'wal')
  } catch (error) {
    if (error instanceof CannotStart || isDamage(error)) return false
    throw error
  }
}

/** Follows links, as SQLite does, as far as the path exists. */
function realPath(path: string): string {
  const full = resolve(path)
  if (existsSync(full) || dirname(full) === full) return realpathSync.native(full)
  return join(realPath(dirname(full)), basename(full))
}

/** Writes a whole copy of `source` beside `target` and checks it, for `place` to move there. */
async function withCopy<Result>(
  source: string,
  target: string,
  place: (copy: string) => Result,
): Promise<Result> {
  if (existsSync(target) && !statSync(target).isFile()) throw new Error(`${target} is not a file`)
  const copy = `${target}.partial-${randomUUID().slice(0, 8)}`
  // Without a snapshot, SQLite would start the copy again after every write.
  const snapshot = openSnapshot(source)
  try {
    createPrivately(copy)
    await snapshot.backup(copy)
    await finishCopyInBackground(copy)
    const result = place(copy)
    flush(dirname(target))
    return result
  } finally {
    snapshot.close()
    for (const part of partsOf(copy)) rmSync(copy + part)
  }
}

const partsOf = (file: string): string[] => PARTS.filter((part) => existsSync(file + part))

/** In WAL mode even an idle connection holds a shared lock, so an exclusive one shows that there is none. */
function requireUnused(file: string): void {
  if (!existsSync(file)) return
  try {
    closing(new Sqlite(file, { timeout: 0 }), (connection) => {
      connection.exec('pragma locking_mode = exclusive; begin exclusive; rollback')
    })
  } catch (error) {
    if (isBusy(error)) throw new CannotStart(`${file} is in use, so stop Tickbox before restoring.`)
    // Damage is the usual reason to restore.
    if (!isDamage(error)) throw error
  }
}

/** A backup of the first release has no table for the epoch yet. Its migration will leave this one be. */
function startEpochIn(file: string): void {
  closing(new Sqlite(file), (connection) => {
    connection.exec('create table if not exists meta (key text primary key not null, value text not null)')
    connection.exec(startEpochSql())
  })
}

/** After `sudo tickbox restore`, the service must still be able to open its database. */
function keepOwner(live: string, copy: string): void {
  if (process.geteuid?.() !== 0) return
  const { uid, gid } = statSync(existsSync(live) ? live : dirname(live))
  chownSync(copy, uid, gid)
}

/** The WAL goes too: it may hold the last writes, and it would corrupt the restored file. */
function setAside(live: string): string | null {
  const aside = asidePath(live, 'restore')
  for (const part of partsOf(live)) renameSync(live + part, aside + part)
  return existsSync(aside) ? aside : null
}
