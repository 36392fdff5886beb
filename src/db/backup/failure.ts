import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { msg, type Text } from '@/i18n/message'
import type { Database } from '../database'
import { reasonOf } from '../failures'

// A failure is noted in a file beside the database. The database itself may be what is damaged, and the
// server must also learn of a `tickbox backup` that failed in another process.

const UNKNOWN_REASON = msg('refusals.database.reasonInLog')

/** Notes that could not be written, as on a full disk. */
const unwritten = new Map<string, string>()

const noteOf = (databasePath: string): string => `${resolve(databasePath)}.backup-failed`

/** Why the last backup failed, or null if it did not. */
export function backupFailure({ dialect, location }: Pick<Database, 'dialect' | 'location'>): Text | null {
  if (dialect !== 'sqlite') return null
  const note = noteOf(location)
  return unwritten.get(note) ?? (existsSync(note) ? read(note) : null)
}

export function noteBackupFailure(databasePath: string, error: unknown): void {
  if (!existsSync(databasePath)) return
  const [note, reason] = [noteOf(databasePath), `${reasonOf(error)}.`]
  try {
    writeFileSync(note, reason)
    unwritten.delete(note)
  } catch {
    unwritten.set(note, reason)
  }
}

export function clearBackupFailure(databasePath: string): void {
  const note = noteOf(databasePath)
  unwritten.delete(note)
  try {
    rmSync(note, { force: true })
  } catch {
    // Someone who may only read the database has still made a good backup. The server's next one clears it.
  }
}

function read(note: string): Text {
  try {
    return readFileSync(note, 'utf8') || UNKNOWN_REASON
  } catch {
    return UNKNOWN_REASON
  }
}
