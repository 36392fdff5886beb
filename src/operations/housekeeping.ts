import { pruneLog } from '@/activity/prune'
import { sweepFiles } from '@/attachments/sweep'
import { pruneNames } from '@/caldav/resources/names'
import type { Config } from '@/config'
import { clearBackupFailure, noteBackupFailure } from '@/db/backup/failure'
import type { Database } from '@/db/database'
import type { Log } from '@/log'
import { destroyOldTrash, forgetExpired } from './expiry'

/** Late enough to leave the start to the first requests. */
const FIRST_ROUND_MS = 5000
const BETWEEN_ROUNDS_MS = 3_600_000

interface House {
  config: Pick<Config, 'dailyBackup'>
  db: Database
  clock: () => Date
  log: Log
}

export interface Housekeeping {
  /** Waits for the work under way, and starts no more. */
  stop(): Promise<void>
}

export function startHousekeeping(house: House): Housekeeping {
  const stopping = new AbortController()
  let round: Promise<void> | undefined
  let timer = setTimeout(begin, FIRST_ROUND_MS).unref()

  function begin(): void {
    timer = setTimeout(begin, BETWEEN_ROUNDS_MS).unref()
    round = Promise.resolve(round).then(() => keepHouse(house, stopping.signal))
  }

  return {
    async stop() {
      clearTimeout(timer)
      stopping.abort()
      await round
    },
  }
}

/** One round. A chore that fails is logged, holds up no other, and is tried again in the next round. */
export async function keepHouse(house: House, stopping?: AbortSignal): Promise<void> {
  const { db, log } = house
  const now = house.clock()
  // The backup is first, so that it still holds what a wrong clock would destroy.
  const chores = {
    backup: () => backUp(house, now),
    trash: () => destroyOldTrash(db, now, stopping),
    log: () => pruneLog(db, now, stopping),
    names: () => pruneNames(db),
    expiry: () => forgetExpired(db, now),
    files: () => sweepFiles(db, now, stopping),
  }
  for (const [chore, work] of Object.entries(chores)) {
    if (stopping?.aborted) return
    await work().catch((error) => log.error({ chore, error }, 'housekeeping failed'))
  }
}

async function backUp({ config, db, log }: House, now: Date): Promise<void> {
  if (!config.dailyBackup || db.dialect !== 'sqlite') return
  const { backUpDaily } = await import('@/db/backup/backup')
  const file = await backUpDaily(db.location, now).catch((error) => {
    noteBackupFailure(db.location, error)
    throw error
  })
  if (!file) return
  clearBackupFailure(db.location)
  log.info({ file }, 'made the daily backup')
}
