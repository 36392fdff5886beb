import { PageCache } from '@/http/page-cache'
import { NOW, share, startApp, withToken } from '../../support/app'
import type { World } from './changes'

export async function household(pages = new PageCache()): Promise<World> {
  const app = await startApp({}, { pages })
  const ana = await app.setUp('ana')
  const [ben, cat] = [await app.addUser('ben'), await app.addUser('cat')]
  const [home, work] = [await ana.addList('Home'), await ben.addList('Work')]
  await share(ana, home.id, ben)
  await share(ana, home.id, cat)
  await share(ben, work.id, ana)
  await share(ben, work.id, cat, 'viewer')
  const users = []
  for (const client of [ana, ben, cat]) {
    const { id, username } = (await client.api('GET', '/me')).json
    const { token } = await withToken(client)
    users.push({ client, id, phone: app.visitor({ Authorization: `Basic ${btoa(`${username}:${token}`)}` }) })
  }
  const first = await ana.add({ title: 'Water', listId: home.id, repeat: 'FREQ=DAILY' })
  return { app, users, listIds: [home.id, work.id], todoIds: [first.id], undos: [], now: Date.parse(NOW) }
}
