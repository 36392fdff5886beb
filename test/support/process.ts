import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, rmSync } from 'node:fs'
import { get, type IncomingMessage } from 'node:http'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect, onTestFinished } from 'vitest'
import { packagePath } from '@/package-root'
import { Client } from './client'
import { freshDatabaseUrl } from './database'

type Variables = Record<string, string>

export const CLI = packagePath('dist/cli.js')

export function newFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'tickbox-test-'))
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }))
  return folder
}

export async function newDatabase(): Promise<string> {
  const { url, drop } = await freshDatabaseUrl()
  onTestFinished(drop)
  return url
}

/** The built command. It sees none of the developer's settings or data, and ends with the test. */
export function launch(args: string[], variables: Variables = {}, cwd = newFolder()) {
  const env = { TZ: 'UTC', HOME: cwd, XDG_DATA_HOME: cwd, ...variables }
  const child = spawn(process.execPath, [CLI, ...args], { cwd, env })
  const output = { stdout: '', stderr: '' }
  for (const name of ['stdout', 'stderr'] as const) {
    child[name].setEncoding('utf8').on('data', (text) => {
      output[name] += text
    })
  }
  const ended = once(child, 'close').then(([code]) => ({ code, ...output }))
  function stop(signal: NodeJS.Signals = 'SIGTERM') {
    child.kill(signal)
    return ended
  }
  onTestFinished(async () => void (await stop('SIGKILL')))
  return { child, output, ended, stop }
}

/** Runs a command to its end. */
export const run = (...given: Parameters<typeof launch>) => launch(...given).ended

/** The one sentence with which a command fails. */
export async function refusalOf(...given: Parameters<typeof launch>): Promise<string> {
  const { code, stdout, stderr } = await run(...given)
  expect({ code, stdout }).toEqual({ code: 1, stdout: '' })
  expect(stderr).toMatch(/^[^\n]+\.\n$/)
  expect(stderr).not.toContain('. ')
  return stderr
}

/** The built server on a free loopback port, with a new database unless it is given one. */
export async function startProcess(variables: Variables = {}) {
  const databaseUrl = variables.DATABASE_URL ?? (await newDatabase())
  const server = await serving(launch([], { PORT: '0', ...variables, DATABASE_URL: databaseUrl }))
  return { ...server, databaseUrl }
}

export async function serving(launched: ReturnType<typeof launch>) {
  const url = await new Promise<string>((resolve, reject) => {
    launched.child.stdout.on('data', () => {
      const printed = /running at (http:\/\/[^\s,]+)[\s,]/.exec(launched.output.stdout)?.[1]
      if (printed) resolve(printed)
    })
    launched.ended.then(({ stderr }) => reject(new Error(`Tickbox ended before it served: ${stderr}`)))
  })
  return { ...launched, url, port: Number(new URL(url).port), me: new Client(url) }
}

/** Holds an event stream open as this person, and collects what it is sent. */
export async function follow(person: Client, path: string) {
  const request = get(person.url + path, { headers: { Cookie: person.cookie, ...person.headers } })
  onTestFinished(() => void request.destroy())
  const response: IncomingMessage = (await once(request, 'response'))[0]
  if (response.statusCode !== 200) throw new Error(`${path} answered ${response.statusCode}.`)
  const stream = { text: '', isOpen: true, close: () => request.destroy() }
  response.setEncoding('utf8').on('data', (text) => {
    stream.text += text
  })
  response.on('close', () => {
    stream.isOpen = false
  })
  return stream
}
