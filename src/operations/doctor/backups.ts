import { existsSync, readdirSync, statSync } from 'node:fs'
import { basename, dirname, resolve } from 'node:path'
import type { Config } from '@/config'
import { dailyBackupPath } from '@/db/backup/backup'
import { backupFailure } from '@/db/backup/failure'
import { dialectOf } from '@/db/open'
import { isSound } from '@/db/sqlite/check'
import { CannotStart } from '@/model/errors'
import { type Finding, ok, problem, warning } from './finding'

const HOUR_MS = 3_600_000
/** Backups are a day apart, so by now one has been missed. */
const TOO_OLD_HOURS = 48

interface Backup {
  file: string
  madeAt: number
}

export function* checkBackups({ databaseUrl, dailyBackup }: Config, now: Date): Generator<Finding> {
  if (dialectOf(databaseUrl) === 'postgres') {
    return yield warning('Tickbox makes no backups of PostgreSQL, and cannot see yours. Run pg_dump daily.')
  }
  const database = resolve(databaseUrl)
  const backUpNow = `tickbox backup ${dailyBackupPath(database, now.toISOString().slice(0, 10))}`
  const failure = backupFailure({ dialect: 'sqlite', location: database })
  if (failure) {
    const reason = typeof failure === 'string' ? failure : 'The log has the reason.'
    yield problem(`The last backup failed. ${reason} Put that right, and run ${backUpNow}`)
  }
  if (!dailyBackup) {
    return yield warning('DAILY_BACKUP is off, and Tickbox cannot see your own. Run tickbox backup daily.')
  }

  for (const { file, madeAt } of dailyBackups(database)) {
    if (!isGood(file)) {
      yield problem(`${file} is damaged. Delete it.`)
      continue
    }
    const hours = Math.max(0, Math.floor((now.getTime() - madeAt) / HOUR_MS))
    if (hours < TOO_OLD_HOURS) return yield ok(`The last good backup is ${hours} h old: ${file}`)
    return yield problem(
      `The last good backup, ${file}, is ${Math.floor(hours / 24)} days old. Tickbox makes them only while it runs, so start it, or run ${backUpNow}`,
    )
  }
  if (existsSync(database)) yield problem(`There is no good backup. Start Tickbox, or run ${backUpNow}`)
  else yield ok('There is no database to back up.')
}

/** The newest comes first. */
function dailyBackups(database: string): Backup[] {
  const folder = dirname(dailyBackupPath(database, ''))
  const entries = existsSync(folder) ? readdirSync(folder).sort().reverse() : []
  return entries.flatMap((entry) => {
    const day = entry.match(/\d{4}-\d\d-\d\d/g)?.at(-1) ?? ''
    const file = dailyBackupPath(database, day)
    const endOfDay = Date.parse(`${day}T23:59:59Z`)
    if (basename(file) !== entry || Number.isNaN(endOfDay)) return []
    // Copying a file can give it a new date, but not a new name.
    return [{ file, madeAt: Math.min(statSync(file).mtimeMs, endOfDay) }]
  })
}

function isGood(file: string): boolean {
  try {
    return isSound(file)
  } catch (error) {
    // It is empty, or no database of ours.
    if (error instanceof CannotStart) return false
    throw error
  }
}
