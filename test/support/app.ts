import { onTestFinished } from 'vitest'
import { readConfig } from '@/config'
import { offerLanguage } from '@/languages'
import { createLog } from '@/log'
import { startServer } from '@/server'
import { Client } from './client'
import { emptyDatabaseUrl } from './database'

/** A Wednesday. */
export const NOW = '2026-12-16T10:00:00.000Z'
export const PASSWORD = 'correct horse battery'

/**
 * The real server, in this process, on a free loopback port and a database of its own. It stops with
 * the test. Its clock stands at `NOW` until it is set, and its user is in UTC unless `settled` is false.
 */
export async function startApp(
  variables: Record<string, string> = {},
  { settled = true, languages = [], ...parts } = {},
) {
  for (const language of languages) onTestFinished(offerLanguage(language))
  const database = variables.DATABASE_URL ? undefined : await emptyDatabaseUrl()
  const config = readConfig({ PORT: '0', DATABASE_URL: database?.url, ...variables })
  const logs: string[] = []
  let now = new Date(NOW)
  const given = { clock: () => now, log: createLog('info', { write: (line) => logs.push(line) }), ...parts }

  let running = await startServer(config, given)
  const { port } = running
  const url = `http://localhost:${port}`
  let isStopped = false
  const stop = async () => {
    if (!isStopped) await running.stop()
    isStopped = true
  }
  onTestFinished(async () => {
    await stop()
    await database?.drop()
  })

  /** The user of local mode and, after `setUp`, the admin. */
  const me = new Client(url)
  if (settled && !config.publicUrl) await me.api('PATCH', '/me', { timeZone: 'UTC' })

  return {
    url,
    port,
    me,
    logs,
    databaseUrl: config.databaseUrl,
    get db() {
      return running.db
    },
    setClock(instant: string) {
      now = new Date(instant)
    },
    /** Runs a round of notifications, and waits until its deliveries have been tried. */
    notify: () => running.notifier.flush(),
    stop,
    /** Starts again on the same port and database. */
    async start() {
      running = await startServer({ ...config, port }, given)
      isStopped = false
    },
    visitor: (headers = {}) => new Client(url, headers),
    async setUp(username = 'admin') {
      await expectRedirect(me.post('/setup', { username, password: PASSWORD }))
      return me
    },
    /** A new user, signed in. */
    async addUser(username: string) {
      const { id } = await me.created('/users', { username, password: PASSWORD })
      const client = Object.assign(new Client(url), { id })
      await expectRedirect(client.post('/login', { username, password: PASSWORD }))
      await client.api('PATCH', '/me', { timeZone: 'UTC' })
      return client
    },
  }
}

export async function share(owner: Client, listId: string, guest: Client, role = 'editor') {
  const { url } = await owner.created(`/lists/${listId}/invites`, { role })
  await expectRedirect(guest.post(new URL(url).pathname))
}

/** A client that holds only a new API token of this user's. */
export async function withToken(user: Client, access: 'read' | 'write' = 'write') {
  const { text } = await user.post('/settings/tokens', { name: 'A script', access })
  const token = /id="secret-value"[^>]* value="([^"]+)"/.exec(text)?.[1] ?? ''
  return Object.assign(new Client(user.url, { Authorization: `Bearer ${token}` }), { token })
}

async function expectRedirect(sent: ReturnType<Client['post']>) {
  const { status, text } = await sent
  if (status !== 303) throw new Error(`Expected a redirect, and got ${status}: ${text.slice(-600)}`)
}
