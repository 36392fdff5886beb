import { spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { freePort } from '../free-port'
import { scratchFile } from '../servers'
import { CalendarClient } from './client'

const AUTH = 'bench:bench'

export interface Radicale {
  client: CalendarClient
  stop(): Promise<void>
}

/** Undefined where it is not installed. */
export function radicaleVersion(): string | undefined {
  return spawnSync('radicale', ['--version'], { encoding: 'utf8' }).stdout?.trim()
}

/** At its quickest: no password to hash, and no log of requests. */
const settings = (folder: string, port: number): string => `
[server]
hosts = 127.0.0.1:${port}
[auth]
type = none
[storage]
filesystem_folder = ${folder}
[logging]
level = error
`

/** Serves one list, which has these texts under these names. */
export async function startRadicale(files: Map<string, string>): Promise<Radicale> {
  const folder = scratchFile()
  const list = join(folder, 'collection-root/bench/todos')
  mkdirSync(list, { recursive: true })
  writeFileSync(join(list, '.Radicale.props'), JSON.stringify({ tag: 'VCALENDAR' }))
  for (const [name, text] of files) writeFileSync(join(list, name), text)

  const port = await freePort()
  const config = scratchFile()
  writeFileSync(config, settings(folder, port))
  const child = spawn('radicale', ['--config', config], { stdio: ['ignore', 'ignore', 'inherit'] })
  const exited = once(child, 'exit')
  process.on('exit', () => child.kill())

  const url = `http://127.0.0.1:${port}`
  while (!(await fetch(url, { method: 'OPTIONS' }).catch(() => undefined))) {
    if (child.exitCode !== null) throw new Error('Radicale ended before it answered.')
    await setTimeout(100)
  }
  return {
    client: new CalendarClient(`${url}/bench/todos/`, AUTH),
    async stop() {
      child.kill()
      await exited
    },
  }
}
