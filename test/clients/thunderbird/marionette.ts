import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { writeFileSync } from 'node:fs'
import { connect, type Socket } from 'node:net'
import { networkInterfaces } from 'node:os'
import { join } from 'node:path'
import { onTestFinished, vi } from 'vitest'
import { newFolder } from '../../support/process'

const PORT = 2828
const PREFERENCES = {
  'marionette.port': PORT,
  'calendar.timezone.useSystemTimezone': false,
  'calendar.timezone.local': 'Europe/Berlin',
  'signon.rememberSignons': true,
  'mail.provider.suppress_dialog_on_startup': true,
  // With only loopback, it would take itself to be offline.
  'network.manage-offline-status': false,
  'offline.autoDetect': false,
  'network.dns.disabled': true,
  'network.proxy.type': 0,
}

/** Runs the body of a function inside a new Thunderbird, and returns its result. */
export async function inThunderbird(program: string, script: string, args: unknown[]) {
  if (Object.keys(networkInterfaces()).join() !== 'lo')
    throw new Error('Run this with scripts/thunderbird.sh.')
  const profile = newFolder()
  const lines = Object.entries(PREFERENCES).map(
    ([name, value]) => `user_pref("${name}", ${JSON.stringify(value)});`,
  )
  writeFileSync(join(profile, 'user.js'), lines.join('\n'))
  const flags = ['--headless', '--no-remote', '--marionette', '--remote-allow-system-access']
  const child = spawn(program, [...flags, '--profile', profile], { env: { HOME: profile }, stdio: 'ignore' })
  const ended = once(child, 'exit')
  onTestFinished(async () => {
    child.kill()
    await ended
  })

  const socket = await vi.waitFor(connected, { timeout: 60_000, interval: 500 })
  const messages = messagesFrom(socket)
  async function call(command: string, parameters: object) {
    const json = JSON.stringify([0, 0, command, parameters])
    socket.write(`${Buffer.byteLength(json)}:${json}`)
    const [, , error, result] = (await messages.next()).value
    if (error) throw new Error(`${command}: ${error.message}`)
    return result
  }
  await messages.next()
  await call('WebDriver:NewSession', { timeouts: { script: 90_000 } })
  await call('Marionette:SetContext', { value: 'chrome' })
  const { value } = await call('WebDriver:ExecuteScript', { script, args })
  socket.destroy()
  return value
}

async function connected() {
  const socket = connect(PORT, '127.0.0.1')
  await once(socket, 'connect')
  return socket
}

/** Each is its length in bytes, a colon, and JSON. */
async function* messagesFrom(socket: Socket) {
  let bytes = Buffer.alloc(0)
  for await (const chunk of socket) {
    bytes = Buffer.concat([bytes, chunk])
    const start = bytes.indexOf(':') + 1
    const end = start + Number.parseInt(bytes.toString(), 10)
    if (start === 0 || bytes.length < end) continue
    yield JSON.parse(bytes.toString('utf8', start, end))
    bytes = bytes.subarray(end)
  }
}
