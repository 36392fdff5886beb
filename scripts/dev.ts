import { type ChildProcess, spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { watch } from 'node:fs'
import { setTimeout } from 'node:timers/promises'
import { askedToStop } from '@/commands/asked-to-stop'
import { packagePath } from '@/package-root'
import { isBuilt } from './freshness.js'
import { writeTables } from './route-table'

// Rebuilds and restarts on every change. Open pages reconnect, and bring themselves up to date.

const env = { ...process.env, DATABASE_URL: process.env.DEV_DATABASE_URL ?? packagePath('.dev/tickbox.db') }
let server: ChildProcess | undefined
let changed = true

const isRunning = (): boolean => server?.exitCode === null && server.signalCode === null

async function stop(): Promise<void> {
  if (!server || !isRunning()) return
  server.kill()
  await once(server, 'exit')
}

async function reload(): Promise<void> {
  writeTables()
  if (isBuilt() && isRunning()) return
  const build = spawnSync(process.execPath, ['--import', 'tsx', packagePath('scripts/build.ts')], {
    stdio: 'inherit',
  })
  if (build.status !== 0) return
  await stop()
  server = spawn(process.execPath, [packagePath('dist/cli.js'), ...process.argv.slice(2)], {
    env,
    stdio: 'inherit',
  })
}

for (const folder of ['src', 'views', 'locales']) {
  watch(packagePath(folder), { recursive: true }, () => {
    changed = true
  }).on('error', () => {})
}
void askedToStop()
  .then(stop)
  .then(() => process.exit())

while (true) {
  if (changed) {
    changed = false
    await reload().catch((error) => console.error(error.message))
  }
  await setTimeout(100)
}
