import { expect, test } from 'vitest'
import { completeRepeat, startHousehold } from '../../activity/household'
import { share, startApp } from '../../support/app'
import { actionOf, follow, rowsOf } from '../../support/html'
import { addAll, numbered } from '../../support/todos'

const DAILY = { dueDate: '2026-12-16', repeat: 'FREQ=DAILY' }

test('a todo is duplicated with its subtasks, all open, and without its comments', async () => {
  const { me } = await startApp()
  const fields = { title: 'Pack', notes: 'Light', dueDate: '2026-12-20', priority: 'high', tags: ['trip'] }
  const todo = await me.add(fields)
  const clothes = await me.add({ title: 'Clothes', parentId: todo.id })
  await me.add({ title: 'Socks', parentId: clothes.id })
  await me.api('DELETE', `/todos/${(await me.add({ title: 'Skis', parentId: todo.id })).id}`)
  await me.created(`/todos/${todo.id}/comments`, { text: 'Forgot the hat' })
  await me.api('POST', `/todos/${todo.id}/complete`)

  const copy = await me.created(`/todos/${todo.id}/duplicate`, undefined)
  expect(copy).toMatchObject({ ...fields, completed: false, version: 1 })
  const subtasks = await me.todos(`parentId=${copy.id}`)
  expect(subtasks).toMatchObject([{ title: 'Clothes', completed: false }])
  expect(await me.todos(`parentId=${subtasks[0].id}`)).toMatchObject([{ title: 'Socks', completed: false }])
  expect((await me.api('GET', `/todos/${copy.id}/comments`)).json).toEqual([])
  expect((await me.api('GET', `/todos/${todo.id}`)).json.completed).toBe(true)
})

test('a copy stands right after its todo, and Undo takes it away', async () => {
  const { me } = await startApp()
  const todo = await me.add('Pack')
  await me.add('Leave')
  const page = await follow(me, me.post(`/todos/${todo.id}/duplicate`))
  expect(rowsOf(page)).toEqual(['Pack', 'Pack', 'Leave'])
  await me.post(actionOf(page, 'Undo'))
  expect(await me.todos()).toMatchObject([{ id: todo.id }, { title: 'Leave' }])
})

test('a repeating subtask is in the copy once, whichever occurrence of its parent is copied', async () => {
  const { me } = await startApp()
  const parent = await me.add({ title: 'Week', ...DAILY, repeat: 'FREQ=WEEKLY' })
  const pills = await me.add({ title: 'Pills', ...DAILY, parentId: parent.id })
  await me.api('POST', `/todos/${pills.id}/complete`)
  await me.api('POST', `/todos/${parent.id}/complete`)

  const copy = await me.created(`/todos/${parent.id}/duplicate`, undefined)
  expect(copy.repeat).toBe('FREQ=WEEKLY')
  expect(await me.todos(`parentId=${copy.id}`)).toMatchObject([{ ...DAILY, dueDate: '2026-12-17' }])
})

test('a viewer copies a list, and gets a private one with each series once', async () => {
  const { ann, ben, cleo, home } = await startHousehold()
  await share(ann, home.id, cleo, 'viewer')
  const listId = home.id
  const tent = await ann.add({ title: 'Tent', listId, assigneeId: ben.id })
  await ann.add({ title: 'Map', listId, assigneeId: cleo.id, completed: true })
  await completeRepeat(ann, await ann.add({ title: 'Bins', listId, ...DAILY }))
  expect((await cleo.api('POST', `/todos/${tent.id}/duplicate`)).status).toBe(403)

  const copy = await cleo.created(`/lists/${listId}/duplicate`, undefined)
  expect(copy).toMatchObject({ name: 'Home (copy)', role: 'owner', active: 3, completed: 0 })
  expect(await cleo.todos(`listId=${copy.id}`)).toMatchObject([
    { title: 'Tent', assigneeId: null },
    { title: 'Map', assigneeId: cleo.id },
    { title: 'Bins', ...DAILY, dueDate: '2026-12-17' },
  ])
  expect((await ann.api('GET', `/lists/${copy.id}`)).status).toBe(404)
})

test('a list’s copy has sections of its own, with the same todos in them', async () => {
  const { me } = await startApp()
  const { id: listId } = await me.addList('Camping')
  const food = await me.created(`/lists/${listId}/sections`, { name: 'Food' })
  await me.created(`/lists/${listId}/sections`, { name: 'Gear' })
  const beans = await me.add({ title: 'Beans', listId, sectionId: food.id })
  expect((await me.created(`/todos/${beans.id}/duplicate`, undefined)).sectionId).toBe(food.id)

  const copy = await me.created(`/lists/${listId}/duplicate`, undefined)
  const sections = (await me.api('GET', `/lists/${copy.id}/sections`)).json
  expect(sections.map(({ name }) => name)).toEqual(['Food', 'Gear'])
  const sectionIds = (await me.todos(`listId=${copy.id}`)).map(({ sectionId }) => sectionId)
  expect(sectionIds).toEqual([sections[0].id, sections[0].id])
})

test('a board’s copy is a board, sorted in the same way', async () => {
  const { me } = await startApp()
  const { id } = await me.created('/lists', { name: 'Sprint', layout: 'board', sort: 'due' })
  const copy = await me.created(`/lists/${id}/duplicate`, undefined)
  expect(copy).toMatchObject({ layout: 'board', sort: 'due' })
})

test('a copy shares its todo’s files, and keeps them when the todo is destroyed', async () => {
  const { me, db } = await startApp()
  const todo = await me.add('Boiler')
  await me.send('POST', `/api/todos/${todo.id}/attachments?filename=warranty.txt`, { body: 'Five years' })
  const copy = await me.created(`/todos/${todo.id}/duplicate`, undefined)
  expect(await db.read.orm.select().from(db.read.tables.files)).toHaveLength(1)

  await me.api('DELETE', `/todos/${todo.id}`)
  await me.post('/trash/empty')
  const [{ url }] = (await me.api('GET', `/todos/${copy.id}/attachments`)).json
  expect((await me.get(url)).text).toBe('Five years')
})

test('a list of several slices is copied in order', async () => {
  const app = await startApp()
  const titles = numbered(230)
  await addAll(app.me, titles)
  const copy = await app.me.created('/lists/inbox/duplicate', undefined)
  expect(copy).toMatchObject({ name: 'Inbox (copy)', inbox: false })
  expect(await app.me.titles(`listId=${copy.id}`)).toEqual(titles)
})

test('duplicating a list leads to the copy, and Undo takes it away', async () => {
  const { me } = await startApp()
  const list = await me.addList('Camping')
  await me.add({ title: 'Tent', listId: list.id, completed: true })
  const page = await follow(me, me.post(actionOf(await me.get(`/lists/${list.id}`), 'Duplicate list')))
  expect(rowsOf(page)).toEqual(['Tent'])
  await me.post(actionOf(page, 'Undo'))
  expect((await me.api('GET', '/lists')).json.map(({ name }) => name)).toEqual(['Inbox', 'Camping'])
})
