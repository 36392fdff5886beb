import { expect, test, vi } from 'vitest'
import type { RouteInfo } from '@/http/routing/spec'
import { share, withToken } from '../../support/app'
import type { Answer, Client } from '../../support/client'
import { attach } from '../../support/files'
import { startReceiver } from '../../support/receiver'
import {
  type App,
  everythingStored,
  invite,
  nameOf,
  revokePaths,
  signIn,
  startHousehold,
} from '../accounts/household'
import { attemptsAt, type Ids, WORD } from './requests'
import { isApi, ROUTES, send, type Walk, walk } from './walk'

// Each walk is hundreds of requests, and grows with the route table.
vi.setConfig({ testTimeout: 180_000 })

const PRIVATE = /hushed/i
const PRIVATE_OR_SHARED = /hushed|communal/i

const needsUser = ({ spec }: RouteInfo) => spec.access !== 'anyone' && spec.access !== 'visitor'
const isSentToSignIn = ({ status, headers }: Answer) =>
  status === 401 || (status === 303 && headers.location.startsWith('/login'))

function addTodo(client: Client, word: string, listId: string) {
  return client.add({
    title: `${WORD} ${word}`,
    notes: word,
    tags: [WORD, word],
    dueDate: '2026-12-15',
    listId,
  })
}

/** Ann has one of everything. What is hers alone says "hushed", and what she shares says "communal". */
async function furnish() {
  const receiver = await startReceiver()
  const { app, ann, ben, chores } = await startHousehold({ OUTBOUND_ALLOW: receiver.host })
  await ann.api('PATCH', `/lists/${chores.id}`, { name: 'Communal' })
  const [own, binned] = [await ann.addList('Hushed'), await ann.addList('Hushed and binned')]
  const todos = [await addTodo(ann, 'hushed', own.id), await addTodo(ann, 'communal', chores.id)]
  const [done, trashed] = [
    await addTodo(ann, 'communal', chores.id),
    await addTodo(ann, 'communal', chores.id),
  ]
  await ann.api('POST', `/todos/${done.id}/complete`)
  const { undoId } = (await ann.api('POST', '/todos/bulk', { action: 'delete', ids: [trashed.id] })).json
  await ann.api('DELETE', `/lists/${binned.id}`)
  const section = await ann.created(`/lists/${chores.id}/sections`, { name: 'Communal' })
  await ann.post('/settings/tokens', { name: 'Hushed' })
  const tokenId = (await revokePaths(ann, 'tokens'))[0].split('/')[3]
  const search = await ann.created('/searches', { name: 'Hushed', query: 'q=hushed' })
  const comment = await ann.created(`/todos/${todos[1].id}/comments`, { text: 'Communal' })
  await ann.created(`/todos/${todos[0].id}/comments`, { text: 'Hushed' })
  const file = await attach(ann, todos[1].id, 'communal.txt', 'communal')
  const channel = await ann.created('/channels', { kind: 'ntfy', url: `${receiver.url}/hushed` })
  const foreign: Ids = {
    list: [own.id, chores.id, binned.id],
    todo: [...todos, trashed].map(({ id }) => id),
    user: [ann.id, ben.id],
    section: [section.id],
    comment: [comment.id],
    search: [search.id],
    file: [file.id],
    channel: [channel.id],
    other: [undoId, tokenId, (await invite(ann, chores.id)).id],
  }
  await app.notify()
  return { app, ann, ben, chores, foreign }
}

async function ownIds(client: Client): Promise<Ids> {
  const list = await client.addList('Mine')
  const todo = await addTodo(client, 'mine', list.id)
  return { list: [list.id], todo: [todo.id], user: [(await client.api('GET', '/me')).json.id], other: [] }
}

/** The rows that mention any of these ids, but for those that are the walker's own. */
async function rowsAbout(app: App, ids: Ids, walkerId = 'nobody') {
  // The notifier follows the change log in its own time, and its cursors are rows too.
  await app.notify()
  const mention = new RegExp(Object.values(ids).flat().join('|'))
  return Object.values(await everythingStored(app))
    .flat()
    .filter((row) => mention.test(row) && !row.includes(`"userId":"${walkerId}"`))
}

/** The route before may have signed the walker out, or deleted their todo. */
function afresh(client: Client, username: string, foreign: Ids): Walk['aim'] {
  let own: Ids | undefined
  return async ({ spec }) => {
    if (!client.cookie) await signIn(client, username)
    if (spec.body && (await client.api('GET', `/todos/${own?.todo[0]}`)).status !== 200) own = undefined
    own ??= await ownIds(client)
    return { own, foreign }
  }
}

test('someone who is signed out can read and change nothing', async () => {
  const { app, foreign } = await furnish()
  const before = await rowsAbout(app, foreign)
  const firsts = { list: [foreign.list[0]], todo: [foreign.todo[0]], user: [foreign.user[0]], other: [] }
  const { faults } = await walk({
    client: app.visitor(),
    aim: async () => ({ own: firsts, foreign: firsts }),
    unseen: PRIVATE_OR_SHARED,
    isRightAnswer: (route, _, answer) =>
      !needsUser(route) || (isSentToSignIn(answer) && (answer.status === 401) === isApi(route)),
  })
  expect(faults).toEqual([])
  expect(await rowsAbout(app, foreign)).toEqual(before)
})

test('a stranger can read and change nothing of anyone else’s, whichever id they send', async () => {
  const { app, foreign } = await furnish()
  const sam = await app.addUser('sam')
  const before = await rowsAbout(app, foreign, sam.id)
  const { faults, statuses } = await walk({
    client: sam,
    aim: afresh(sam, 'sam', foreign),
    unseen: PRIVATE_OR_SHARED,
    isRightAnswer: ({ spec }, { isForeignPath }, { status }) =>
      spec.access === 'admin' ? status === 403 : !isForeignPath || [400, 404, 422].includes(status),
  })
  expect(faults).toEqual([])
  expect(await rowsAbout(app, foreign, sam.id)).toEqual(before)
  expect(await nameOf(sam)).toBe('sam')
  // The made-up requests get past validation, and so do reach the checks.
  for (const route of [
    'POST /api/todos',
    'POST /api/todos/bulk',
    'POST /todos/bulk',
    'POST /api/todos/:id/move',
  ]) {
    expect(statuses).toContain(`${route} 404`)
  }
})

test('a viewer can change nothing in the list, and sees nothing beyond it', async () => {
  const { app, ann, chores, foreign } = await furnish()
  const vic = await app.addUser('vic')
  await share(ann, chores.id, vic, 'viewer')
  const before = await rowsAbout(app, foreign, vic.id)
  const { faults, statuses } = await walk({
    client: vic,
    aim: afresh(vic, 'vic', { ...foreign, list: [chores.id] }),
    unseen: PRIVATE,
    isRightAnswer: ({ spec }, _, { status }) => spec.access !== 'admin' || status === 403,
  })
  expect(faults).toEqual([])
  expect(await rowsAbout(app, foreign, vic.id)).toEqual(before)
  expect(statuses).toContain('GET /lists/:id 200')
  expect(statuses).toContain('POST /api/offline/changes 403')
  for (const route of ['POST /todos', 'PATCH /api/todos/:id', 'POST /todos/bulk', 'POST /lists/:id/share']) {
    expect(statuses).toContain(`${route} 403`)
  }
})

test('a read-only token changes nothing, opens no page, and sees only what its user sees', async () => {
  const { app, ben, chores, foreign } = await furnish()
  const own = await ownIds(ben)
  const script = await withToken(ben, 'read')
  const rows = async () => {
    const { signInAttempts: _, ...stored } = await everythingStored(app)
    return Object.values(stored).flatMap((table) => table.map((row) => row.replace(/"usedAt":[^,]*/, '')))
  }
  const before = await rows()
  const some = {
    list: [foreign.list[0], chores.id],
    todo: foreign.todo.slice(0, 2),
    user: [ben.id],
    other: [],
  }
  const { faults, statuses } = await walk({
    client: script,
    aim: async (route) => ({ own, foreign: isApi(route) ? some : own }),
    unseen: PRIVATE,
    isRightAnswer: (route, _, answer) =>
      isApi(route)
        ? route.method === 'GET' || answer.status === 403
        : !needsUser(route) || isSentToSignIn(answer),
  })
  expect(faults).toEqual([])
  expect(await rows()).toEqual(before)
  expect(statuses).toContain('GET /api/todos/:id 200')
})

test('no search, tag count or other number that a stranger sees depends on other people’s todos', async () => {
  const { app, ann, chores } = await startHousehold()
  const sam = await app.addUser('sam')
  const own = await ownIds(sam)
  const aim = { own, foreign: { list: [], todo: [], user: [], other: [] } }
  async function readEverything() {
    // Pages are remembered until their user changes something. This also moves the user's stamp on.
    await sam.api('PATCH', '/me', { timeZone: 'UTC' })
    const texts: string[] = []
    for (const route of ROUTES.filter((route) => route.method === 'GET' && needsUser(route))) {
      for (const attempt of attemptsAt(route, aim)) {
        const { status, text } = await send(sam, route, attempt)
        if (status === 200) texts.push(text.replace(/(data-as-of=|"stamp":)"[^"]*"/, ''))
      }
    }
    return texts
  }
  const before = await readEverything()
  for (const listId of ['inbox', chores.id]) await addTodo(ann, 'mine', listId)
  expect(await readEverything()).toEqual(before)
  expect((await sam.api('GET', '/tags')).json).toContainEqual({ name: WORD, count: 1 })
})
