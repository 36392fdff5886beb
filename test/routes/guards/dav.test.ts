import { expect, test } from 'vitest'
import { appOf, bodies, HOME, hrefOf } from '../../dav/requests'
import { share } from '../../support/app'
import type { Client } from '../../support/client'
import { everythingStored, startHousehold } from '../accounts/household'

const READS = ['OPTIONS', 'GET', 'HEAD', 'PROPFIND', 'REPORT']

const vtodo = (uid: string) =>
  `BEGIN:VCALENDAR\r\nVERSION:2.0\r\nBEGIN:VTODO\r\nUID:${uid}\r\nSUMMARY:Mine\r\nEND:VTODO\r\nEND:VCALENDAR\r\n`

/** What is Ann's alone says "hushed", and what she shares says "communal". */
async function furnish() {
  const { app, ann, ben, chores } = await startHousehold()
  const own = await ann.addList('Hushed')
  const todos = [
    await ann.add({ title: 'Hushed', listId: own.id }),
    await ann.add({ title: 'Communal', listId: chores.id }),
  ]
  const places = ['/', '/dav/', '/dav/principals/', `/dav/principals/${ann.id}/`, HOME]
  const foreign = todos.flatMap((todo) => [
    `${HOME}${todo.listId}/`,
    hrefOf(todo),
    `${HOME}${todo.listId}/new.ics`,
  ])
  const requests = [
    ...['OPTIONS', 'GET', 'HEAD', 'PROPFIND', 'DELETE', 'MOVE', 'COPY', 'POST', 'MKCOL'].map((method) => [
      method,
    ]),
    ...[bodies.sync(), bodies.query(), bodies.multiget(todos.map(hrefOf))].map((body) => ['REPORT', body]),
    ...[...todos.map(({ id }) => id), 'new'].map((uid) => ['PUT', vtodo(uid)]),
    ['PROPPATCH', bodies.proppatch('<displayname>Mine</displayname>')],
  ]
  const rows = async () => {
    const { credentials: _, ...stored } = await everythingStored(app)
    return stored
  }

  /** Tries every method at every address, and checks that nothing was shown or changed. */
  async function walk(client: Client, unseen: RegExp, destination = `${HOME}${own.id}/moved.ics`) {
    const before = await rows()
    const answers = []
    for (const path of [...places, ...foreign]) {
      for (const [method, body] of requests.filter(([method]) => path !== '/' || method === 'PROPFIND')) {
        const { status, text } = await client.send(method, path, {
          body,
          headers: { Destination: destination },
        })
        expect(text, `${method} ${path}`).not.toMatch(unseen)
        expect(status, `${method} ${path}`).toBeLessThan(500)
        answers.push({ method, path, status, text, isForeign: foreign.includes(path) })
      }
    }
    expect(await rows()).toEqual(before)
    return answers
  }
  return { app, ann, ben, chores, shared: hrefOf(todos[1]), walk }
}

const statusesOf = (answers) => [...new Set(answers.map(({ status }) => status))]
const inboxOf = async (client) => `${HOME}${(await client.api('GET', '/lists')).json[0].id}/moved.ics`

test('over CalDAV, someone who is signed out is challenged everywhere', async () => {
  const { app, walk } = await furnish()
  expect(statusesOf(await walk(app.visitor(), /hushed|communal/i))).toEqual([401])
})

test('over CalDAV, a stranger can read and change nothing of anyone else’s', async () => {
  const { app, walk } = await furnish()
  const sam = await app.addUser('sam')
  const answers = await walk(await appOf(sam, 'sam'), /hushed|communal/i, await inboxOf(sam))
  const aimed = answers.filter(({ isForeign, method }) => isForeign && !['OPTIONS', 'MKCOL'].includes(method))
  expect(statusesOf(aimed)).toEqual([404])
})

test('over CalDAV, a viewer reads the list, changes nothing in it, and sees nothing beyond it', async () => {
  const { app, ann, chores, shared, walk } = await furnish()
  const vic = await app.addUser('vic')
  await share(ann, chores.id, vic, 'viewer')
  const answers = (await walk(await appOf(vic, 'vic'), /hushed/i, await inboxOf(vic))).filter(
    ({ path }) => path === shared,
  )
  expect(answers.find(({ method }) => method === 'GET').text).toContain('Communal')
  for (const answer of answers.filter(({ method }) => ['PUT', 'DELETE', 'MOVE'].includes(method)))
    expect(answer).toMatchObject({ status: 403, text: expect.stringContaining('need-privileges') })
})

test('over CalDAV, a read-only token syncs and changes nothing', async () => {
  const { ben, shared, walk } = await furnish()
  const answers = await walk(await appOf(ben, 'ben', 'read'), /hushed/i, await inboxOf(ben))
  expect(statusesOf(answers.filter(({ method }) => !READS.includes(method)))).toEqual([403])
  expect(answers).toContainEqual(expect.objectContaining({ method: 'REPORT', path: shared, status: 207 }))
})
