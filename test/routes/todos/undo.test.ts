import { expect, test } from 'vitest'
import { share, startApp } from '../../support/app'
import type { Client } from '../../support/client'
import { textOf } from '../../support/html'
import { addAll, addChain, reread, UNKNOWN_ID, undoOf } from '../../support/todos'

const everything = async (user: Client) =>
  (await user.todos()).map(({ version: _version, updatedAt: _updatedAt, ...todo }) => todo)

test('Undo puts everything back after each kind of change', async () => {
  const { me, setClock } = await startApp()
  const list = await me.addList('Home')
  const [parent, child] = await addChain(me, ['Move', 'Pack', 'Tape'])
  const rent = await me.add({
    title: 'Rent',
    dueDate: '2026-12-01',
    dueTime: '09:00',
    repeat: 'FREQ=MONTHLY',
  })
  await me.add({ title: 'Done', completed: true, tags: ['old'] })
  const ids = [child.id, rent.id, parent.id]
  const before = await everything(me)
  setClock('2026-12-16T11:00:00Z')

  const changes = [
    [`/todos/${parent.id}/complete`],
    [`/todos/${rent.id}/complete`],
    [`/todos/${parent.id}/delete`],
    [`/todos/${child.id}/delete`],
    [`/todos/${rent.id}/move`, { direction: 'up' }],
    [`/todos/${rent.id}/reschedule`, { when: 'none' }],
    [`/todos/${parent.id}`, { listId: list.id }],
    [`/todos/${child.id}`, { listId: list.id }],
    [`/todos/${child.id}`, { parentId: rent.id }],
    ['/todos/bulk', { ids, do: 'complete' }],
    ['/todos/bulk', { ids, do: 'delete' }],
    ['/todos/bulk', { ids, do: 'move', listId: list.id }],
    ['/todos/bulk', { ids, do: 'tag', tags: 'a b' }],
    ['/todos/bulk', { ids, when: 'tomorrow' }],
    ['/lists/inbox/complete-all'],
    ['/lists/inbox/reopen-all'],
    ['/lists/inbox/clear-completed'],
    ['/today/catch-up'],
  ]
  for (const [path, form] of changes) {
    const undo = await undoOf(me, path, form)
    expect(await everything(me), path).not.toEqual(before)
    expect((await me.post(undo)).status).toBe(303)
    expect(await everything(me), path).toEqual(before)
  }
})

test('Undo works once, and leaves alone what has been changed since', async () => {
  const { me } = await startApp()
  const todos = await addAll(me, ['Rake', 'Sweep'])
  const undo = await undoOf(me, '/todos/bulk', { ids: todos.map(({ id }) => id), when: 'today' })
  await me.api('PATCH', `/todos/${todos[0].id}`, { title: 'Rake leaves' })
  await me.api('PATCH', `/todos/${todos[1].id}`, { dueDate: '2027-03-01' })
  await me.post(undo)
  expect(await me.todos()).toMatchObject([{ title: 'Rake leaves', dueDate: null }, { dueDate: '2027-03-01' }])
  expect((await me.post(undo)).status).toBe(404)
})

test('Undo says so when there is nothing left to bring back', async () => {
  const { me } = await startApp()
  const undo = await undoOf(me, `/todos/${(await me.add('Rake')).id}/delete`)
  await me.post('/trash/empty')
  const refused = await me.htmx().post(undo)
  expect([refused.status, textOf(refused)]).toEqual([409, expect.stringContaining('cannot be undone')])
})

test('nobody takes back what someone else did, or changes a list that they now only view', async () => {
  const app = await startApp()
  const ana = await app.setUp()
  const ben = await app.addUser('ben')
  const list = await ana.addList('Home')
  await share(ana, list.id, ben)
  const todo = await ana.add({ title: 'Rake', listId: list.id })
  const undo = await undoOf(ben, `/todos/${todo.id}/complete`)
  expect((await ana.post(undo)).status).toBe(404)
  await ana.post(`/lists/${list.id}/members/${ben.id}/role`, { role: 'viewer' })
  expect((await ben.post(undo)).status).toBe(403)
  expect((await reread(ana, todo)).completed).toBe(true)
})

test('a bulk action changes all of its todos or none', async () => {
  const { me } = await startApp()
  const plain = await me.add('Plain')
  const full = await me.add({ title: 'Full', tags: Array.from({ length: 50 }, (_, index) => `t${index}`) })
  const refusals = [
    [404, { do: 'delete', ids: [plain.id, UNKNOWN_ID] }],
    [404, { do: 'move', ids: plain.id, listId: UNKNOWN_ID }],
    [422, { do: 'tag', ids: [plain.id, full.id], tags: 'more' }],
    [422, { do: 'tag', ids: plain.id, tags: '#' }],
    [422, { ids: plain.id, dueDate: '2027-02-30' }],
    [422, { do: 'complete' }],
    [422, { ids: plain.id }],
  ]
  for (const [status, form] of refusals) expect((await me.post('/todos/bulk', form)).status).toBe(status)
  expect(await me.todos()).toEqual([plain, full])
})

test('a bulk action on hundreds of todos is done, and undone, whole', async () => {
  const { me } = await startApp()
  const todos = await Promise.all(Array.from({ length: 120 }, () => me.add({ title: 'Rake', tags: ['a'] })))
  const ids = todos.map(({ id }) => id)
  const { json } = await me.api('POST', '/todos/bulk', { action: 'complete', ids })
  expect(json.todos.map(({ id, completed }) => completed && id)).toEqual(ids)
  expect((await me.api('GET', '/tags')).json).toEqual([])
  expect((await me.api('POST', `/undo/${json.undoId}`)).status).toBe(204)
  expect((await me.api('GET', '/tags')).json).toEqual([{ name: 'a', count: 120 }])
  expect((await me.api('GET', '/lists/inbox')).json).toMatchObject({ active: 120, completed: 0 })
})
