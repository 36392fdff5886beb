import { readFileSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { drain, type Verdict } from '@/model/offline/queue'
import { packagePath } from '@/package-root'
import { basic, HOME } from '../dav/requests'
import { PASSWORD, share, startApp } from '../support/app'
import { filesOf, GIF } from '../support/files'
import { startProvider, viaProvider } from '../support/identity-provider'
import { startReceiver } from '../support/receiver'
import { exported, importInto } from '../transfer/requests'
import { dialects, open } from './opening'
import { everything } from './rows'
import { fixture, stored, tablesIn, within } from './stored'

const SECRETS = JSON.parse(fixture('format-2.secrets.json'))
const textOf = (path: string) => readFileSync(packagePath(`test/${path}`), 'utf8')

describe.each(dialects)('a %s database of format 2', (dialect) => {
  async function start(variables = {}, alter = undefined) {
    const DATABASE_URL = await stored('format-2', dialect, alter)
    const app = await startApp({ DATABASE_URL, ...variables }, { settled: false })
    const ben = app.visitor()
    await ben.post('/login', { username: 'ben', password: PASSWORD })
    return { app, ben, ada: app.visitor({ Cookie: SECRETS.cookie }) }
  }

  test('opens with every row of every table as it was', async () => {
    const content = await everything(await open(await stored('format-2', dialect)))
    const released = fixture('format-2.json')
    expect(tablesIn(within(released, content))).toEqual(tablesIn(released))
  })

  test('lets its people and their apps carry on', async () => {
    const { app, ada, ben } = await start()
    const get = async (path: string) => (await ada.api('GET', path)).json
    expect((await ben.get('/')).text).toContain('<html lang="de"')

    const [search] = await get('/searches')
    const [hedge] = await get(`/searches/${search.id}/todos`)
    expect(await get(`/lists/${hedge.listId}/sections`)).toMatchObject([{ id: hedge.sectionId }])
    expect(await get(`/todos/${hedge.id}/comments`)).toMatchObject([
      { text: '@ada how short?' },
      { text: 'To the fence.' },
    ])
    const [picture] = await filesOf(ada, hedge.id)
    expect((await ada.api('GET', `/attachments/${picture.id}`)).bytes).toEqual(GIF)

    const [bins] = await ada.todos('filter=active&q=bins')
    await ada.api('POST', `/todos/${bins.id}/complete`)
    const { id: benId } = (await ben.api('GET', '/me')).json
    expect(await ada.todos('filter=active&q=bins')).toMatchObject([
      { dueDate: '2026-12-30', assigneeId: benId },
    ])

    const phone = app.visitor(basic('ada', SECRETS.token))
    expect((await phone.get(`${HOME}errands/stamps.ics`)).text).toContain('X-PHONE-FLAG:yellow')
    expect((await app.visitor().get(SECRETS.feed)).text).toContain('Bins out')
  })

  test('sends the reminders that it had scheduled', async () => {
    const receiver = await startReceiver()
    const { app } = await start({ OUTBOUND_ALLOW: receiver.host }, (sql) =>
      sql.replaceAll(SECRETS.receiver, receiver.host),
    )
    app.setClock('2027-01-08T18:00:00.000Z')
    await app.notify()
    await expect.poll(() => receiver.received.map(({ body }) => body).join()).toContain('Trim Zoë’s hedge')
  })

  test('knows a user by their single sign-on', async () => {
    const provider = await startProvider()
    const { app } = await start(provider.variables, (sql) => sql.replaceAll(SECRETS.issuer, provider.issuer))
    provider.register(app.url)
    const visitor = app.visitor()
    await viaProvider(visitor, 'ben-at-the-provider')
    expect((await visitor.api('GET', '/me')).json.username).toBe('ben')
  })

  test('takes the whole of a device’s queue', async () => {
    const { ben } = await start()
    let queue = JSON.parse(textOf('routes/fixtures/queue-2.json'))
    await drain({
      read: async () => queue,
      async update(alter) {
        queue = alter(queue)
      },
      async send(change): Promise<Verdict> {
        const { status, json } = await ben.api('POST', '/offline/changes', change)
        return status === 204 ? 'made' : { refusal: json.error }
      },
    })

    expect(queue.entries).toEqual([])
    const [leaves] = await ben.todos('filter=active&q=laub')
    const [hedge] = await ben.todos('q=hedge')
    expect(leaves).toMatchObject({
      title: 'Laub rechen',
      notes: 'Hinter dem Haus',
      dueDate: '2026-12-17',
      priority: 'low',
      tags: ['outside'],
      sectionId: hedge.sectionId,
    })
    expect((await ben.api('GET', `/todos/${leaves.id}/comments`)).json).toHaveLength(1)
    expect(await ben.todos('filter=active&q=bins')).toMatchObject([{ dueDate: '2026-12-26' }])
  })
})

/** An import gives new ids, so each is replaced by the order in which it first appears. */
function withoutIds(json: string) {
  const ids = [...new Set(json.match(/[\da-f]{8}-[\da-f-]{27}/g))]
  return JSON.parse(ids.reduce((text, id, index) => text.replaceAll(id, `id ${index}`), json))
}

test('an export of format 2 imports whole, apart from the files that only a zip holds', async () => {
  const app = await startApp()
  const ada = await app.setUp('ada')
  const released = textOf('transfer/fixtures/export-2.json')
  // Only a shared list takes assignees, and one that is already there keeps its own settings.
  const home = await ada.created('/lists', { name: 'Home', layout: 'board', muted: true })
  await share(ada, home.id, await app.addUser('ben'))

  const { json } = await importInto(ada, released)
  expect(json).toMatchObject({ skipped: 0, warnings: [expect.stringContaining('zip')] })
  const withoutFiles = JSON.stringify(JSON.parse(released), (key, value) =>
    key === 'attachments' ? undefined : value,
  )
  expect(withoutIds(await exported(ada))).toMatchObject(withoutIds(withoutFiles))
})
