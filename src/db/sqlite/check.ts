import { statSync } from 'node:fs'
import { startThread } from '@/thread'
import { codeOf } from '../failures'
import { Sqlite } from './driver'
import { closing, flush, openSnapshot } from './file'

/** A copy this small is checked in less time than a thread takes to start. */
const SMALL_BYTES = 512 * 1024

export class Damaged extends Error {
  constructor() {
    super('it is damaged, so restore an earlier backup')
  }
}

export const isDamage = (error: unknown): boolean =>
  error instanceof Damaged || /^SQLITE_(CORRUPT|NOTADB)/.test(codeOf(error))

/** Reads every page and index of a new copy, and fails unless it is sound and on the disk. */
export function finishCopy(copy: string): void {
  const verdict = closing(new Sqlite(copy, { fileMustExist: true }), (connection) => {
    // A file in WAL mode cannot be read from a read-only disk.
    connection.pragma('journal_mode = delete')
    return connection.pragma('integrity_check(1)', { simple: true })
  })
  if (verdict !== 'ok') throw new Damaged()
  flush(copy)
}

/** The same, without holding up requests: a large database takes seconds. */
export async function finishCopyInBackground(copy: string): Promise<void> {
  if (statSync(copy).size <= SMALL_BYTES) return finishCopy(copy)
  const thread = startThread('check-worker', { workerData: copy })
  return new Promise((resolve, reject) => {
    thread.once('message', (isSound: boolean) => (isSound ? resolve() : reject(new Damaged())))
    thread.once('error', reject)
    thread.once('exit', () => reject(new Error('the check ended without an answer')))
  })
}

/** Reads every page and index of a Tickbox database, even one that is served, and changes nothing. */
export function isSound(file: string): boolean {
  try {
    const verdict = closing(openSnapshot(file), (snapshot) =>
      snapshot.pragma('integrity_check(1)', { simple: true }),
    )
    return verdict === 'ok'
  } catch (error) {
    if (isDamage(error)) return false
    throw error
  }
}
