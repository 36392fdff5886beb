import fc from 'fast-check'
import { check, type Findings } from './check'
import { type Answered, KINDS, type Kind, Refused, send, WRITERS } from './writes'

export interface Running {
  url: string
  /** Sends SIGKILL, and resolves once the process has gone. */
  kill(): Promise<unknown>
}

export interface Trial {
  database: string
  start(): Promise<Running>
  kills: number
  seed: number
}

export interface Outcome extends Findings {
  /** What the server answered before each kill. */
  lives: Answered[][]
}

/** The kill comes so many milliseconds after so many answers of one kind. */
interface Moment {
  kind: Kind
  answers: number
  ms: number
}

const ANSWERS: Record<Kind, number> = { api: 6, caldav: 3, import: 1, upload: 1 }

/** The kinds take turns, so that each is sure to be answered in a quarter of the lives. */
function momentsOf({ kills, seed }: Trial): Moment[] {
  return fc.sample(fc.nat(50), { seed, numRuns: kills, unbiased: true }).map((ms, life) => {
    const kind = KINDS[(seed + life) % KINDS.length] ?? 'api'
    return { kind, answers: ANSWERS[kind], ms }
  })
}

/** Kills one database's server again and again in the middle of writing, and then looks at what is left. */
export async function killRepeatedly(trial: Trial): Promise<Outcome> {
  let server = await trial.start()
  const { id: listId } = JSON.parse(String(await send('GET', `${server.url}/api/lists/inbox`)))
  const lives: Answered[][] = []
  for (const moment of momentsOf(trial)) {
    lives.push(await writeUntilKilled(server, listId, moment))
    server = await trial.start()
  }
  const findings = await check(trial.database, server.url, listId, lives.flat()).finally(server.kill)
  return { ...findings, lives }
}

async function writeUntilKilled(server: Running, listId: string, moment: Moment): Promise<Answered[]> {
  const answered: Answered[] = []
  let answersLeft = moment.answers
  let killed: Promise<unknown> | undefined

  function kill(): void {
    killed = server.kill()
  }
  function note(write: Answered): void {
    answered.push(write)
    if (write.kind === moment.kind && --answersLeft === 0) setTimeout(kill, moment.ms)
  }
  async function keepWriting(kind: Kind): Promise<void> {
    try {
      while (true) await WRITERS[kind](server.url, listId, note)
    } catch (error) {
      if (!killed || error instanceof Refused) throw error
    }
  }

  await Promise.all(KINDS.map(keepWriting))
  await killed
  return answered
}
