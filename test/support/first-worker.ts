import { readFileSync } from 'node:fs'
import type { Client } from './client'

/** What the first release's worker stored and asked, as this user's. The server gets the todos that it had. */
export async function firstWorkerOf(client: Client) {
  const { user } = (await client.api('GET', '/offline')).json
  const text = readFileSync(new URL('../routes/fixtures/worker-1.json', import.meta.url), 'utf8')
  const { stored, requests } = JSON.parse(text.replaceAll('USER', user.id).replaceAll('INBOX', user.inboxId))
  for (const { id, title, notes } of stored.lists.todos) await client.add({ id, title, notes })
  return { stored, requests, queue: stored[`queue ${user.id}`] }
}
