import { expect, onTestFinished, test } from 'vitest'
import { newId } from '@/model/ids'
import { LIMITS } from '@/model/limits'
import { NOW, PASSWORD, share, startApp, withToken } from '../../support/app'
import { follow, followSocket } from '../../support/events'
import { addAll, reread, undoOf } from '../../support/todos'

const STATED = { ...LIMITS }

function lower(limits) {
  Object.assign(LIMITS, limits)
  onTestFinished(() => void Object.assign(LIMITS, STATED))
}

async function expectRefused(sent, words: string) {
  const { status, text } = await sent
  expect(status).toBeGreaterThanOrEqual(400)
  expect(text).toContain(words)
}

async function addOffline(me, text: string, defaults = {}) {
  const userId = (await me.api('GET', '/me')).json.id
  const change = { id: newId(), todoId: newId(), userId, at: NOW, kind: 'add', text, keep: [], defaults }
  return me.api('POST', '/offline/changes', change)
}

test('a list too many is refused, whether it is made or joined, and one in the trash comes back', async () => {
  const app = await startApp()
  const [me, other] = [await app.setUp(), await app.addUser('other')]
  lower({ lists: 2 })
  const list = await me.addList('Home')
  await me.api('DELETE', `/lists/${list.id}`)
  await expectRefused(me.api('POST', '/lists', { name: 'More' }), 'at most 2 lists')
  await expectRefused(me.post('/lists/new', { name: 'More' }), 'at most 2 lists')
  const { url } = await other.created(`/lists/${(await other.addList('Theirs')).id}/invites`, {
    role: 'editor',
  })
  await expectRefused(me.post(new URL(url).pathname), 'at most 2 lists')
  expect((await me.api('POST', `/lists/${list.id}/restore`)).status).toBe(200)
})

test('a tag too many is refused by every way in, and those in use can still be given', async () => {
  const { me } = await startApp()
  const todo = await me.add({ text: 'Sweep #a #b #c' })
  lower({ distinctTags: 2 })
  const words = 'at most 2 different tags'
  await expectRefused(me.api('POST', '/todos', { title: 'Mop', tags: ['d'] }), words)
  await expectRefused(me.htmx().post('/todos', { title: 'Mop #d' }), words)
  await expectRefused(me.api('PATCH', `/todos/${todo.id}`, { tags: ['a', 'd'] }), words)
  await expectRefused(me.api('POST', '/todos/bulk', { ids: [todo.id], action: 'tag', tags: ['d'] }), words)
  await expectRefused(addOffline(me, 'Mop #d'), words)
  await me.add({ text: 'Dust #c' })
  expect(await me.titles()).toEqual(['Sweep', 'Dust'])
})

test('a subtask too many is refused at any level, added or moved there', async () => {
  const { me } = await startApp()
  lower({ subtasks: 2 })
  const [top, loose] = await addAll(me, ['Top', 'Loose'])
  const [child] = await addAll(me, ['One', 'Two'], { parentId: top.id })
  const words = 'at most 2 subtasks'
  await expectRefused(me.api('POST', '/todos', { title: 'Three', parentId: child.id }), words)
  await expectRefused(me.htmx(`/todos/${top.id}`).post('/todos', { title: 'Three', parentId: top.id }), words)
  await expectRefused(me.api('PATCH', `/todos/${loose.id}`, { parentId: top.id }), words)
  await expectRefused(addOffline(me, 'Three', { parentId: top.id }), words)
  expect(await me.titles(`parentId=${top.id}`)).toEqual(['One', 'Two'])
})

test('a full list takes no more todos, added or moved there', async () => {
  const { me } = await startApp()
  lower({ todosInList: 2 })
  await addAll(me, ['One', 'Two'])
  const other = await me.add({ title: 'Three', listId: (await me.addList('Other')).id })
  await expectRefused(me.api('POST', '/todos', { title: 'Three' }), 'at most 2 todos')
  await expectRefused(me.api('PATCH', `/todos/${other.id}`, { listId: 'inbox' }), 'at most 2 todos')
})

test('what is stored beyond the limits can be edited, completed, repeated, undone, exported and imported', async () => {
  const app = await startApp()
  const [me, other] = [await app.setUp(), await app.addUser('other')]
  const { id: listId } = await me.addList('Home')
  const top = await me.add({ text: 'Clean every week #a #b #c', listId })
  const [one, two] = await addAll(me, ['One', 'Two', 'Three'], { parentId: top.id })
  lower({ lists: 1, distinctTags: 1, subtasks: 1, todosInList: 0 })

  expect((await me.api('PATCH', `/todos/${top.id}`, { title: 'Tidy', tags: ['a', 'b'] })).status).toBe(200)
  expect((await me.api('PATCH', `/todos/${two.id}`, { parentId: one.id })).status).toBe(200)
  const undo = await undoOf(me, `/todos/${top.id}/complete`)
  expect(await me.todos('filter=active')).toHaveLength(4)
  await me.post(undo)
  await me.post(await undoOf(me, `/todos/${one.id}/delete`))
  expect(await reread(me, top)).toMatchObject({ title: 'Tidy', completed: false })

  await other.send('POST', '/api/import', { body: (await me.api('GET', '/export')).text })
  expect((await other.titles()).sort()).toEqual(['One', 'Three', 'Tidy', 'Two'])
})

test('tokens, invites and members each stop at their limit', async () => {
  const app = await startApp()
  const [me, ben, cy] = [await app.setUp(), await app.addUser('ben'), await app.addUser('cyd')]
  lower({ tokens: 1, invites: 1, members: 2 })
  await withToken(me)
  await expectRefused(me.post('/settings/tokens', { name: 'More' }), 'at most 1 token')
  const { id } = await me.addList('Home')
  await share(me, id, ben)
  const { url } = await me.created(`/lists/${id}/invites`, { role: 'editor' })
  await expectRefused(me.api('POST', `/lists/${id}/invites`, { role: 'editor' }), 'at most 1 open invite')
  await expectRefused(me.post(`/lists/${id}/share`, { role: 'editor' }), 'at most 1 open invite')
  await expectRefused(cy.post(new URL(url).pathname), 'at most 2 members')
})

test('a sign-in too many ends the oldest', async () => {
  const app = await startApp()
  const devices = [await app.setUp(), app.visitor(), app.visitor()]
  lower({ signIns: 2 })
  for (const device of devices.slice(1))
    await device.post('/login', { username: 'admin', password: PASSWORD })
  const answers = await Promise.all(devices.map((device) => device.api('GET', '/me')))
  expect(answers.map(({ status }) => status)).toEqual([401, 200, 200])
})

test('a stream too many is refused, for one user and for all', async () => {
  const app = await startApp()
  const [me, other] = [await app.setUp(), await app.addUser('other')]
  lower({ streamsOfUser: 2, streams: 3 })
  await follow(me)
  await followSocket(me)
  await expectRefused(me.get('/api/events'), 'at most 2 live connections')
  await expect(follow(me, '/events')).rejects.toThrow('429')
  await expect(followSocket(me)).rejects.toThrow('429')
  await follow(other)
  await expect(follow(other)).rejects.toThrow('503')
})
