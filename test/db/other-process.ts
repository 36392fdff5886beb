import { execFile, spawn } from 'node:child_process'
import { once } from 'node:events'
import { promisify } from 'node:util'
import { onTestFinished } from 'vitest'
import { sqlitePackagesFor } from '@/db/sqlite/packages.js'
import { packagePath } from '@/package-root'

export interface OtherProcess {
  firstLine: string
  end(): Promise<void>
}

/** Starts a program that prints a line when it is ready, and runs until its input ends. */
async function start(program: string, args: string[]): Promise<OtherProcess> {
  const child = spawn(program, args, { cwd: packagePath(''), stdio: ['pipe', 'pipe', 'inherit'] })
  const exited = once(child, 'exit')
  async function end(): Promise<void> {
    child.stdin.end()
    await exited
  }
  onTestFinished(end)
  const [output] = await Promise.race([once(child.stdout, 'data'), exited])
  if (!Buffer.isBuffer(output)) throw new Error(`${program} ended before it was ready.`)
  return { firstLine: String(output).trim(), end }
}

const [DRIVER] = sqlitePackagesFor(process.versions)
const HOLD = `const connection = new (require('${DRIVER.name}'))(process.argv[1]).exec(process.argv[2])
  console.log('ready')
  process.stdin.resume().on('end', () => connection.close())`

/** Runs SQL on a SQLite file from another process, which then keeps the file open. */
export const holdOpen = (file: string, sql: string): Promise<OtherProcess> =>
  start(process.execPath, ['-e', HOLD, file, sql])

/** A PostgreSQL cluster that a test may stop, since no other test uses it. */
export async function ownCluster() {
  const script = 'echo "$TEST_POSTGRES_URL $TEST_POSTGRES_CTL"; cat'
  const { firstLine, end } = await start('scripts/with-postgres.sh', ['sh', '-c', script])
  const [url = '', program = ''] = firstLine.split(' ')
  return { url, program, end, control: (order: string) => promisify(execFile)(program, [order]) }
}
