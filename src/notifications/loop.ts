import type { Database } from '@/db/database'
import type { Log } from '@/log'
import { isAnyChannelOn } from './channels/queries'
import type { Courier } from './delivery/courier'
import { scheduleRound } from './schedule/round'

const BETWEEN_ROUNDS_MS = 1000
/** With no channel, this only notices one that another process on SQLite added. */
const DORMANT_MS = 30_000
/** Commits that come close together share a round. */
const AFTER_COMMIT_MS = 100

export interface Notifier {
  /** Runs a round now, and waits until its deliveries have been tried. */
  flush(): Promise<void>
  stop(): Promise<void>
}

interface Parts {
  db: Database
  clock: () => Date
  log: Log
  courier: Courier
}

/** Each round stores what has come due, and sets the courier going. A commit brings the next one forward. */
export function startNotifier({ db, clock, log, courier }: Parts): Notifier {
  let rounds = Promise.resolve()
  let timer: NodeJS.Timeout | undefined
  let nextAt = Number.POSITIVE_INFINITY
  let isRoundWaiting = false
  let isDormant = false
  let isStopped = false

  function wakeWithin(ms: number): void {
    if (isStopped || performance.now() + ms >= nextAt) return
    clearTimeout(timer)
    nextAt = performance.now() + ms
    timer = setTimeout(queueRound, ms).unref()
  }

  function queueRound(): Promise<void> {
    if (!isRoundWaiting) rounds = rounds.then(round)
    isRoundWaiting = true
    return rounds
  }

  async function round(): Promise<void> {
    isRoundWaiting = false
    nextAt = Number.POSITIVE_INFINITY
    clearTimeout(timer)
    if (isStopped) return
    try {
      isDormant = !(await isAnyChannelOn(db.read))
      if (!isDormant) await scheduleRound(db, clock())
    } catch (error) {
      log.error({ error }, 'scheduling notifications failed')
    }
    if (!isDormant) await courier.dispatch()
    wakeWithin(isDormant ? DORMANT_MS : BETWEEN_ROUNDS_MS)
  }

  const stopListening = db.listen(({ kind }) => {
    if (!isDormant || kind === 'user' || kind === 'everything') wakeWithin(AFTER_COMMIT_MS)
  })
  wakeWithin(AFTER_COMMIT_MS)

  return {
    async flush() {
      await queueRound()
      await courier.idle()
    },
    async stop() {
      isStopped = true
      stopListening()
      clearTimeout(timer)
      await Promise.all([rounds, courier.stop()])
    },
  }
}
