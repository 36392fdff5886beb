import { expect, test } from 'vitest'
import { share, startApp } from '../../support/app'
import type { Client } from '../../support/client'
import { reread, undoOf } from '../../support/todos'

const DAILY = { title: 'Water', dueDate: '2026-12-16', repeat: 'FREQ=DAILY' }

const dueDates = async (user: Client) => (await user.todos('filter=active')).map(({ dueDate }) => dueDate)

async function complete(user: Client, { id }) {
  await user.api('POST', `/todos/${id}/complete`)
  return (await user.todos('filter=active')).find(({ parentId }) => parentId === null)
}

test('completing a repeat makes the next exactly once, with its subtasks reopened', async () => {
  const { me } = await startApp()
  const content = { ...DAILY, dueTime: '08:00', notes: 'Rainwater', tags: ['plants'], priority: 'low' }
  const todo = await me.add(content)
  await me.add({ title: 'Ferns', parentId: todo.id, completed: true, dueDate: '2026-12-15' })
  await Promise.all([
    me.post(`/todos/${todo.id}/complete`),
    me.api('POST', `/todos/${todo.id}/complete`),
    me.api('PATCH', `/todos/${todo.id}`, { completed: true }),
  ])
  const open = await me.todos('filter=active')
  expect(open).toMatchObject([
    { ...content, dueDate: '2026-12-17' },
    { title: 'Ferns', parentId: open[0].id, dueDate: '2026-12-16' },
  ])
  expect(await me.titles('filter=completed')).toEqual(['Water', 'Ferns'])
})

test('a series jumps past today, clamps without drifting, and ends', async () => {
  const { me } = await startApp()
  const series = [
    [{ repeat: 'FREQ=WEEKLY', dueDate: '2026-11-04' }, ['2026-12-23', '2026-12-30']],
    [{ repeat: 'FREQ=MONTHLY', dueDate: '2027-01-31' }, ['2027-02-28', '2027-03-31', '2027-04-30']],
    [{ repeat: 'FREQ=YEARLY;INTERVAL=2', dueDate: '2028-02-29' }, ['2030-02-28', '2032-02-29']],
    [{ repeat: 'FREQ=DAILY;INTERVAL=3', dueDate: '2026-12-02', repeatFrom: 'completion' }, ['2026-12-19']],
    [{ repeat: 'FREQ=DAILY;COUNT=2', dueDate: '2026-12-16' }, ['2026-12-17', undefined]],
    [{ repeat: 'FREQ=DAILY', dueDate: '9999-12-31' }, [undefined]],
  ]
  for (const [fields, dates] of series) {
    let todo = await me.add({ title: 'Again', ...fields })
    for (const date of dates) {
      todo = await complete(me, todo)
      expect(todo?.dueDate).toBe(date)
    }
    await me.api('DELETE', '/lists/inbox/todos')
  }
})

test('a change that is undone does not make a series drift', async () => {
  const { me } = await startApp()
  const february = await complete(
    me,
    await me.add({ title: 'Rent', dueDate: '2027-01-31', repeat: 'FREQ=MONTHLY' }),
  )
  await me.post(await undoOf(me, `/todos/${february.id}/reschedule`, { when: 'today' }))
  await me.post(await undoOf(me, `/todos/${february.id}`, { repeat: '' }))
  expect((await complete(me, february)).dueDate).toBe('2027-03-31')
})

test("a subtask's date never leaves the calendar as its parent repeats", async () => {
  const { me } = await startApp()
  const todo = await me.add(DAILY)
  await me.add({ title: 'Some day', parentId: todo.id, dueDate: '9999-12-31' })
  await complete(me, todo)
  expect(await dueDates(me)).toEqual(['2026-12-17', '9999-12-31'])
})

test('reopening takes back a successor that nobody has touched', async () => {
  const { me } = await startApp()
  const todo = await me.add(DAILY)
  await me.add({ title: 'Ferns', parentId: todo.id })
  const successor = await complete(me, todo)
  const { json } = await me.api('POST', '/todos/bulk', { action: 'reopen', ids: [todo.id, successor.id] })
  expect(json.todos.map(({ id }) => id)).toEqual([todo.id])
  expect([await me.titles(), await me.titles('filter=trash')]).toEqual([['Water', 'Ferns'], []])
  expect((await complete(me, todo)).dueDate).toBe('2026-12-17')
})

test('a successor that was edited or given a subtask stays, and gets no twin', async () => {
  const { me, setClock } = await startApp()
  const edit = ({ id }) => me.api('PATCH', `/todos/${id}`, { notes: 'Less this time' })
  const addSubtask = ({ id }) => me.add({ title: 'Ferns', parentId: id })
  for (const touch of [edit, addSubtask]) {
    setClock('2026-12-16T10:00:00Z')
    const todo = await me.add(DAILY)
    const successor = await complete(me, todo)
    setClock('2026-12-16T10:00:01Z')
    await touch(successor)
    await me.post(`/todos/${todo.id}/reopen`)
    await complete(me, todo)
    expect(await me.todos('filter=active&q=water')).toMatchObject([{ id: successor.id }])
    await me.api('DELETE', '/lists/inbox/todos')
  }
})

test('undoing Reopen all brings back the successor that it took, and none that was deleted', async () => {
  const { me } = await startApp()
  await complete(me, await me.add(DAILY))
  await me.post(await undoOf(me, '/lists/inbox/reopen-all'))
  expect(await dueDates(me)).toEqual(['2026-12-17'])

  const [successor] = await me.todos('filter=active')
  for (const path of [`/todos/${successor.id}/delete`, '/trash/empty']) {
    await me.post(path)
    await me.post(await undoOf(me, '/lists/inbox/reopen-all'))
    expect(await dueDates(me)).toEqual([])
  }
})

test('reopening neither destroys nor doubles a successor in a list that the user cannot change', async () => {
  const app = await startApp()
  const ana = await app.setUp()
  const ben = await app.addUser('ben')
  const [home, work] = [await ana.addList('Home'), await ana.addList('Work')]
  await share(ana, home.id, ben)
  await share(ana, work.id, ben, 'viewer')
  for (const listId of [work.id, 'inbox']) {
    const todo = await ana.add({ ...DAILY, listId })
    const successor = await complete(ana, todo)
    await ana.api('PATCH', `/todos/${todo.id}`, { listId: home.id })
    await ben.post(`/todos/${todo.id}/reopen`)
    await ben.post(`/todos/${todo.id}/complete`)
    expect(await ana.todos('filter=active')).toEqual([successor])
    await ana.api('DELETE', `/todos/${successor.id}`)
  }
})

test('a rule that is invalid, finer than daily or impossible is refused', async () => {
  const { me } = await startApp()
  const todo = await me.add(DAILY)
  const rules = [
    'weekly',
    '',
    'FREQ=HOURLY',
    'FREQ=YEARLY;BYMONTH=2;BYMONTHDAY=30',
    'FREQ=DAILY;INTERVAL=1e99',
  ]
  for (const repeat of rules) {
    const { status, json } = await me.api('PATCH', `/todos/${todo.id}`, { repeat })
    expect([repeat, status, Object.keys(json.fields ?? {})]).toEqual([repeat, 400, ['repeat']])
  }
  expect(await reread(me, todo)).toEqual(todo)
})
