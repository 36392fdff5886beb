import { setTimeout as sleep } from 'node:timers/promises'
import type { Actor } from '@/db/actor'
import type { Database } from '@/db/database'
import { type Message, msg } from '@/i18n/message'
import type { Log } from '@/log'
import { Refusal, Unavailable } from '@/model/errors'
import { ownerWithId } from '../owner'
import { deleteImport, findImport, setStage } from './records'
import { allRuns, beginRun, claimRun, type Run, type RunRow, runOf } from './runs'
import { finishUndo, takeBack } from './take-back'

// No import is left half done: one that fails, or whose process stops, is taken back.

const LOOK_EVERY_MS = 100
/** Five seconds. Looks are counted, so neither another machine's clock nor a pause of this process misleads. */
const LOOKS_AT_A_DEAD_RUN = 50
const BETWEEN_ROUNDS_MS = 5000
/** Each of them may hold a file. */
const MAX_WAITING = 8

let waiting = 0

/** Begins a run once the user's earlier one is over. */
export async function awaitRun(actor: Actor, importId: string): Promise<Run> {
  let run = await beginRun(actor, importId)
  if (run) return run
  if (waiting >= MAX_WAITING) throw new Unavailable(msg('import.refusals.busy'))
  waiting += 1
  try {
    while (!run) {
      const earlier = await runOf(actor.db.read, actor.user.id)
      if (earlier) await recoverIfDead(actor.db, earlier, actor.now)
      else run = await beginRun(actor, importId)
    }
    return run
  } finally {
    waiting -= 1
  }
}

/** Does a run's work, which must end the run. */
export async function carryOut<Result>(run: Run, work: () => Promise<Result>): Promise<Result> {
  try {
    return await work()
  } catch (error) {
    const problem = error instanceof Refusal ? error.text : msg('import.failures.server')
    // If the database cannot take this either, the run stays behind and is recovered later.
    await windUp(run, problem).catch(() => {})
    throw error
  } finally {
    run.letGo()
  }
}

/** Resolves once every run has been seen to be alive, or has been wound up. */
export async function recoverImports(db: Database, now: Date, stopping?: AbortSignal): Promise<void> {
  await Promise.all((await allRuns(db)).map((run) => recoverIfDead(db, run, now, stopping)))
}

/** Recovers before it resolves, and then now and then, since another process may stop at any time. */
export async function watchImports(db: Database, clock: () => Date, log: Log): Promise<{ stop(): void }> {
  const stopping = new AbortController()
  let timer: NodeJS.Timeout | undefined
  async function round(): Promise<void> {
    await recoverImports(db, clock(), stopping.signal).catch((error) => {
      if (!stopping.signal.aborted) log.error({ error }, 'an interrupted import could not be taken back')
    })
    if (!stopping.signal.aborted) timer = setTimeout(round, BETWEEN_ROUNDS_MS).unref()
  }
  await round()
  return {
    stop() {
      stopping.abort()
      clearTimeout(timer)
    },
  }
}

async function recoverIfDead(db: Database, seen: RunRow, now: Date, stopping?: AbortSignal): Promise<void> {
  for (let look = 0; look < LOOKS_AT_A_DEAD_RUN; look++) {
    await sleep(LOOK_EVERY_MS, undefined, { signal: stopping })
    const latest = await runOf(db.read, seen.userId)
    if (latest?.lease !== seen.lease || latest.beats !== seen.beats) return
  }
  const owner = await ownerWithId(db, seen.userId, now)
  const run = owner && (await claimRun(owner, seen))
  if (run) await windUp(run, msg('import.failures.interrupted')).finally(() => run.letGo())
}

/** An unfinished import is taken back, and an unfinished undo is finished. */
async function windUp(run: Run, problem: Message): Promise<void> {
  const { actor, importId } = run
  const stage = (await findImport(actor.db.read, actor, importId))?.stage
  if (stage?.name === 'done') return void (await finishUndo(run, stage))
  if (stage?.name !== 'running') return run.end()

  await takeBack(run, stage.listIds, stage)
  const { preview } = stage
  await run.end((tx) =>
    preview ? setStage(tx, actor, importId, { ...preview, problem }) : deleteImport(tx, actor, importId),
  )
}
