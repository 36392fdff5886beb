import { PASSWORD, share, startApp } from '../../support/app'
import type { Answer, Client } from '../../support/client'

export type App = Awaited<ReturnType<typeof startApp>>

/** Ann, the admin, owns the list Chores, and Ben edits it. */
export async function startHousehold(variables: Record<string, string> = {}) {
  const app = await startApp(variables)
  const admin = await app.setUp('ann')
  const ann = Object.assign(admin, { id: (await admin.api('GET', '/me')).json.id })
  const ben = await app.addUser('ben')
  const chores = await ann.addList('Chores')
  await share(ann, chores.id, ben)
  return { app, ann, ben, chores }
}

export function signIn(client: Client, username: string, password = PASSWORD) {
  return client.post('/login', { username, password })
}

/** Another browser of this user's. */
export async function newDevice(app: App, username: string, headers = {}) {
  const device = app.visitor(headers)
  await signIn(device, username)
  return device
}

/** Null if the client is not let in. */
export async function nameOf(client: Client) {
  const { status, json } = await client.api('GET', '/me')
  return status === 401 ? null : json.username
}

/** The path of the link that a page shows once. */
export function linkIn({ text }: Answer) {
  return new URL(/id="secret-value"[^>]* value="([^"]+)"/.exec(text)?.[1] ?? '').pathname
}

export async function invite(owner: Client, listId: string, role = 'editor') {
  const { id, url } = await owner.created(`/lists/${listId}/invites`, { role })
  return { id, path: new URL(url).pathname }
}

/** Where a page's buttons post to end a sign-in or a token, newest first. */
export async function revokePaths(client: Client, page: 'devices' | 'tokens') {
  const { text } = await client.get(`/settings/${page}`)
  return [...new Set(text.match(/\/settings\/credentials\/[\w-]+\/revoke/g))]
}

export const statusesOf = (answers: Answer[]) => answers.map(({ status }) => status).sort()

/** Every row of every table, as JSON, by table. */
export async function everythingStored({ db }: App) {
  const stored: Record<string, string[]> = {}
  for (const [name, table] of Object.entries(db.read.tables)) {
    stored[name] = (await db.read.orm.select().from(table)).map((row) => JSON.stringify(row)).sort()
  }
  return stored
}
