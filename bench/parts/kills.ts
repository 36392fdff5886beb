import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { dirname } from 'node:path'
import { createInterface } from 'node:readline'
import { packagePath } from '@/package-root'
import { killRepeatedly, type Outcome, type Running } from '../kills/lives'
import { type Answered, KINDS } from '../kills/writes'
import { print } from '../measure'
import { scratchFile } from '../servers'

const KILLS = 1000
/** After a kill in an import, a start waits five seconds to see that nobody else is making it. So several wait at once. */
const DATABASES_AT_ONCE = 17
const KILLS_OF_A_DATABASE = 20
const NAMES = { api: 'API writes', caldav: 'CalDAV writes', import: 'imports', upload: 'uploads' }

const count = (value: number): string => value.toLocaleString('en')

/** The server picks its own port: in a thousand starts, one that was free a moment ago will have been taken. */
function start(database: string): Promise<Running> {
  const child = spawn(process.execPath, [packagePath('dist/cli.js')], {
    cwd: dirname(database),
    env: { DATABASE_URL: database, PORT: '0' },
    stdio: ['ignore', 'pipe', 'inherit'],
  })
  const exited = once(child, 'exit')
  function kill(): Promise<unknown> {
    process.off('exit', kill)
    child.kill('SIGKILL')
    return exited
  }
  process.on('exit', kill)

  return new Promise((resolve, reject) => {
    createInterface(child.stdout).on('line', (line) => {
      const url = /running at (http:[^\s,]+)/.exec(line)?.[1]
      if (url) resolve({ url, kill })
    })
    child.on('exit', () => reject(new Error('Tickbox ended before it answered.')))
  })
}

function trial(seed: number): Promise<Outcome> {
  const database = scratchFile()
  return killRepeatedly({ database, start: () => start(database), kills: KILLS_OF_A_DATABASE, seed })
}

export async function kills(): Promise<void> {
  const { lives, lost, faults }: Outcome = { lives: [], lost: [], faults: [] }
  // Each server is ended if this process is.
  process.setMaxListeners(2 * DATABASES_AT_ONCE)
  let begun = 0
  async function keepKilling(): Promise<void> {
    while (begun < KILLS / KILLS_OF_A_DATABASE) {
      const outcome = await trial(begun++)
      lives.push(...outcome.lives)
      lost.push(...outcome.lost)
      faults.push(...outcome.faults)
      for (const finding of [...outcome.lost, ...outcome.faults]) console.error(finding)
      const answered = `${count(lives.flat().length)} writes answered`
      console.error(
        `${count(lives.length)} kills: ${answered}, ${lost.length} lost, ${faults.length} other faults.`,
      )
    }
  }
  await Promise.all(Array.from({ length: DATABASES_AT_ONCE }, keepKilling))

  for (const kind of KINDS) {
    const isOfKind = (write: Answered): boolean => write.kind === kind
    const answered = lives.flat().filter(isOfKind)
    const livesWithOne = lives.filter((life) => life.some(isOfKind))
    const work = `${count(answered.length)} ${NAMES[kind]} answered, in ${count(livesWithOne.length)} lives`
    printNone(`${count(lives.length)} kills: ${work}`, lost.filter(isOfKind).length, 'lost')
  }
  printNone('Half an import or file, a wrong count, or a damaged database', faults.length, 'found')
}

function printNone(work: string, found: number, verb: string): void {
  print({ work, ours: `${count(found)} ${verb}`, against: '', result: '', target: '0', met: found === 0 })
}
