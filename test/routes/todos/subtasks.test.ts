import { expect, test } from 'vitest'
import { startApp } from '../../support/app'
import { follow, named, paneOf, rowsOf, textOf } from '../../support/html'
import { addAll, addChain, numbered, reread, undoOf } from '../../support/todos'
import { importInto } from '../../transfer/requests'

test('subtasks show on their parent, and count as its progress only', async () => {
  const { me } = await startApp()
  const list = await me.addList('Home')
  const { id } = await me.add({ title: 'Move', listId: list.id })
  await me.add({ title: 'Book a van', parentId: id, completed: true })
  const page = await follow(
    me,
    me.post('/todos', { title: 'Pack +Inbox', parentId: id, from: `/todos/${id}` }),
  )
  expect(rowsOf(paneOf(page))).toEqual(['Move', 'Book a van', 'Pack +Inbox'])
  const home = await me.get(`/lists/${list.id}`)
  expect([rowsOf(home), textOf(home)]).toEqual([
    ['Move'],
    expect.stringMatching(/0 of 1 completed.*Move 1 of 2/),
  ])
})

test('a subtask just added is visible however many there are', async () => {
  const { me } = await startApp()
  const { id } = await me.add('Move')
  await addAll(me, numbered(50), { parentId: id })
  const from = `/todos/${id}`
  expect(rowsOf(await follow(me, me.post('/todos', { title: 'Plain', parentId: id, from })))).toContain(
    'Plain',
  )
  const quick = me.htmx(from).post('/todos', { title: 'Quick', parentId: id })
  expect(rowsOf(await follow(me, quick))).toContain('Quick')
})

test('completing a parent carries its subtasks, and reopening it reopens only those', async () => {
  const { me, setClock } = await startApp()
  const [parent] = await addChain(me, ['Move', 'Pack', 'Tape'])
  const van = await me.add({ title: 'Van', parentId: parent.id })
  await me.add({ title: 'Fuel', parentId: van.id })
  await me.post(`/todos/${van.id}/complete`)
  setClock('2026-12-16T11:00:00Z')
  await me.post(`/todos/${parent.id}/complete`)
  expect(await me.titles('filter=active')).toEqual([])
  await me.post(`/todos/${parent.id}/reopen`)
  expect(await me.titles('filter=active')).toEqual(['Move', 'Pack', 'Tape'])
})

test('moving a parent carries its subtasks, and a subtask moved alone leaves its parent', async () => {
  const { me } = await startApp()
  const list = await me.addList('Home')
  const [parent, child, grandchild] = await addChain(me, ['Move', 'Pack', 'Tape'])
  await me.api('PATCH', `/todos/${parent.id}`, { listId: list.id })
  expect((await me.titles(`listId=${list.id}`)).sort()).toEqual(['Move', 'Pack', 'Tape'])
  await me.api('PATCH', `/todos/${child.id}`, { listId: 'inbox' })
  expect(await reread(me, child)).toMatchObject({ listId: parent.listId, parentId: null })
  expect(await reread(me, grandchild)).toMatchObject({ listId: parent.listId, parentId: child.id })
})

test('restoring a parent brings back the subtasks that went with it, and no others', async () => {
  const { me } = await startApp()
  const [parent, , earlier] = await addChain(me, ['Move', 'Pack', 'Tape'])
  for (const { id } of [earlier, parent]) await me.post(`/todos/${id}/delete`)
  expect(await me.todos()).toEqual([])
  expect(named(await me.get('/trash'), 'Restore Pack')).toBeUndefined()
  await me.post(`/todos/${parent.id}/restore`)
  expect(await me.titles()).toEqual(['Move', 'Pack'])
})

test('a restored subtask whose parent is out of reach becomes a todo of its own', async () => {
  const { me } = await startApp()
  const list = await me.addList('Home')
  const [deleted, first] = await addChain(me, ['Deleted', 'First'])
  const [moved, second] = await addChain(me, ['Moved', 'Second'])
  for (const { id } of [first, second, deleted]) await me.post(`/todos/${id}/delete`)
  await me.api('PATCH', `/todos/${moved.id}`, { listId: list.id })
  for (const { id } of [first, second]) await me.post(`/todos/${id}/restore`)
  expect(rowsOf(await me.get('/'))).toEqual(['First', 'Second'])
})

test('a cycle is refused, and so is a sixth level', async () => {
  const { me } = await startApp()
  const chain = await addChain(me, numbered(6))
  const [other] = await addChain(me, ['Other', 'Below'])
  const refusals = [
    await me.api('PATCH', `/todos/${chain[0].id}`, { parentId: chain[0].id }),
    await me.api('PATCH', `/todos/${chain[0].id}`, { parentId: chain[3].id }),
    await me.api('POST', '/todos', { title: 'Too deep', parentId: chain[5].id }),
    await me.api('PATCH', `/todos/${other.id}`, { parentId: chain[4].id }),
  ]
  for (const { status, json } of refusals)
    expect([status, Object.keys(json.fields)]).toEqual([400, ['parentId']])
  const form = await me.post('/todos', { title: 'Too deep', parentId: chain[5].id })
  expect([form.status, named(form, 'New subtask')?.value]).toEqual([422, 'Too deep'])
  expect((await me.api('PATCH', `/todos/${other.id}`, { parentId: chain[3].id })).status).toBe(200)
})

test('two todos put below each other at once make no cycle', async () => {
  const { me } = await startApp()
  const [a, b] = await addAll(me, ['A', 'B'])
  const answers = await Promise.all([
    me.api('PATCH', `/todos/${a.id}`, { parentId: b.id }),
    me.api('PATCH', `/todos/${b.id}`, { parentId: a.id }),
  ])
  expect(answers.map(({ status }) => status).sort()).toEqual([200, 400])
})

test('whatever puts an open subtask under a completed todo reopens it, and nothing beside it', async () => {
  const { me } = await startApp()
  const ways = [
    ({ tape }) => me.post(`/todos/${tape.id}/reopen`),
    ({ pack }) => me.post('/todos', { title: 'Label', parentId: pack.id }),
    async ({ pack }) => me.api('PATCH', `/todos/${(await me.add('Label')).id}`, { parentId: pack.id }),
    ({ deleted }) => me.post(`/todos/${deleted.id}/restore`),
  ]
  for (const way of ways) {
    const [move, pack, tape] = await addChain(me, ['Move', 'Pack', 'Tape'])
    const [van, deleted] = await addAll(me, ['Van', 'Deleted'], { parentId: pack.id })
    await me.post(`/todos/${deleted.id}/delete`)
    await me.post(`/todos/${move.id}/complete`)
    await me.add({ title: 'Done already', parentId: pack.id, completed: true })
    expect((await reread(me, move)).completed).toBe(true)

    await way({ pack, tape, deleted })
    const states = await Promise.all([move, pack, van].map((todo) => reread(me, todo)))
    expect(states.map(({ completed }) => completed)).toEqual([false, false, true])
  }
})

test('Undo neither hides an open subtask nor reopens a parent that was completed since', async () => {
  const { me, setClock } = await startApp()
  const [parent, child] = await addChain(me, ['Move', 'Pack'])
  const untick = await undoOf(me, `/todos/${child.id}/complete`)
  setClock('2026-12-16T11:00:00Z')
  await me.post(`/todos/${parent.id}/complete`)
  await me.post(untick)
  expect(await me.titles('filter=active')).toEqual([])

  const retick = await undoOf(me, '/lists/inbox/reopen-all')
  await me.add({ title: 'Van', parentId: parent.id })
  await me.post(retick)
  expect(await me.titles('filter=active')).toEqual(['Move', 'Van'])
})

test('Clear completed leaves a todo with an open subtask that an import brought', async () => {
  const { me } = await startApp()
  await me.add({ title: 'Done', completed: true })
  await importInto(me, '- [x] Move\n  - [x] Pack\n    - [ ] Tape\n')
  const page = await follow(me, me.post('/lists/inbox/clear-completed'))
  expect(textOf(page)).toContain('Deleted 1 todo, and left 1 with open subtasks')
  expect(await me.titles()).toEqual(['Move', 'Pack', 'Tape'])
})
