import { execFile, spawnSync } from 'node:child_process'
import { promisify } from 'node:util'
import { startApp, withToken } from '../support/app'

/** Debian's own, which sees Debian's packages. */
export const PYTHON = '/usr/bin/python3'

export const pythonHas = (name: string) =>
  spawnSync(PYTHON, ['-c', `import importlib.util as u; assert u.find_spec("${name}")`]).status === 0

/** Whether to skip a client's tests. */
export function isMissing(name: string, found: unknown): boolean {
  if (found) return false
  if (process.env.CI) throw new Error(`${name} is missing, and in CI its tests may not be skipped.`)
  console.warn(`SKIPPED: the CalDAV tests with ${name}, which was not found.`)
  return true
}

/** Gives the program none of our variables, so that no proxy or settings of this machine apply. */
export async function output(program: string, args: string[], variables = {}, input = '') {
  const env = { PATH: process.env.PATH, LANG: 'C.UTF-8', TZ: 'Europe/Berlin', ...variables }
  const running = promisify(execFile)(program, args, { env, timeout: 50_000 })
  running.child.stdin?.end(input)
  return (await running).stdout
}

/** A server with one account, in Berlin, and what an app needs to sign in to it. */
export async function startAccount() {
  const app = await startApp()
  const me = await app.setUp('ann')
  await me.api('PATCH', '/me', { timeZone: 'Europe/Berlin' })
  const { token } = await withToken(me)
  return { me, url: `http://127.0.0.1:${app.port}/`, username: 'ann', token }
}
