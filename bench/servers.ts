import { execFileSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, openSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { buildSync } from 'esbuild'
import { newId } from '@/model/ids'
import { packagePath } from '@/package-root'
import { Connection } from './connection'
import { freePort } from './free-port'

export interface Server {
  pid: number | undefined
  port: number
  url: string
  /** From the start of the process to its first answer. */
  startMs: number
  /** Resident memory. */
  megabytes(): number
  stop(): Promise<void>
}

const folder = mkdtempSync(join(tmpdir(), 'tickbox-bench-'))
process.on('exit', () => rmSync(folder, { recursive: true, force: true }))
process.on('SIGINT', () => process.exit(130))

export const scratchFile = (): string => join(folder, newId())

/** The built app as users run it, request log included. */
export function startTickbox(
  database: string = scratchFile(),
  variables: Record<string, string> = {},
): Promise<Server> {
  return start(packagePath('dist/cli.js'), { ...variables, DATABASE_URL: database }, '/health')
}

export const startPlain = (): Promise<Server> =>
  start(built('plain.tsx'), { DATABASE_URL: scratchFile() }, '/lists/0')

export const startBare = (files = ''): Promise<Server> => start(built('bare.ts'), { FILES: files }, '/')

/** The baselines run as plain JavaScript too, from a folder that can see the installed packages. */
function built(baseline: string): string {
  const outfile = packagePath(`node_modules/.cache/tickbox/${baseline}.mjs`)
  buildSync({
    entryPoints: [packagePath(`bench/baselines/${baseline}`)],
    outfile,
    bundle: true,
    platform: 'node',
    format: 'esm',
  })
  return outfile
}

async function start(script: string, variables: Record<string, string>, path: string): Promise<Server> {
  const port = await freePort()
  const started = performance.now()
  const child = spawn(process.execPath, [script], {
    cwd: folder,
    env: { ...variables, PORT: `${port}` },
    stdio: ['ignore', openSync(scratchFile(), 'w'), 'inherit'],
  })
  const exited = once(child, 'exit')
  const kill = (): boolean => child.kill()
  process.on('exit', kill)

  while (!(await answers(port, path))) {
    if (child.exitCode !== null) throw new Error(`${script} ended before it answered.`)
    await setTimeout(3)
  }
  return {
    pid: child.pid,
    port,
    url: `http://localhost:${port}`,
    startMs: performance.now() - started,
    megabytes: () => Number(execFileSync('ps', ['-o', 'rss=', '-p', `${child.pid}`])) / 1024,
    async stop() {
      process.off('exit', kill)
      kill()
      await exited
    },
  }
}

async function answers(port: number, path: string): Promise<boolean> {
  const connection = new Connection(port)
  const answered = await connection.send({ path }).catch(() => undefined)
  connection.close()
  return answered !== undefined
}
