import { expect, test } from 'vitest'
import { startApp } from '../../support/app'
import { elements, everyRow, fieldsOf, linkTo, rowsOf, textOf } from '../../support/html'
import { addAll, numbered, reread, undoOf } from '../../support/todos'

// Today is Wednesday, 16 December 2026.

const part = ({ text }, pattern: string) => ({ text: new RegExp(pattern, 's').exec(text)?.[0] ?? '' })
const laterIn = (page) => rowsOf(part(page, '<li id="later".*?</details>'))
const onDay = (page, date: string) => rowsOf(part(page, `<section id="day-${date}".*?</section>`))

test('a todo waits under Later until its start date, and is in Today from then on', async () => {
  const { me, setClock } = await startApp()
  await me.add({ title: 'Wrap gifts', startDate: '2026-12-18', dueDate: '2026-12-24' })
  await me.add({ title: 'Prune', startDate: '2026-12-17' })
  await me.add({ title: 'Sweep' })
  expect(rowsOf(await me.get('/'))).toEqual(['Sweep', 'Prune', 'Wrap gifts'])
  expect(laterIn(await me.get('/'))).toEqual(['Prune', 'Wrap gifts'])
  expect(rowsOf(await me.get('/today'))).toEqual([])

  setClock('2026-12-19T10:00:00Z')
  const today = await me.get('/today')
  expect(rowsOf(today)).toEqual(['Wrap gifts', 'Prune'])
  expect(textOf(today)).toMatch(/Today\s*2/)
  expect(elements(today).map(({ id }) => id)).not.toContain('overdue')
  expect(elements(await me.get('/')).map(({ id }) => id)).not.toContain('later')
  expect((await me.api('GET', '/todos?due=today')).json).toHaveLength(2)
})

test('Upcoming shows a todo on its start date, and on its due date once the start is behind', async () => {
  const { me } = await startApp()
  await me.add({ title: 'Wrap gifts', startDate: '2026-12-18', dueDate: '2026-12-24' })
  await me.add({ title: 'Bake', dueDate: '2026-12-19' })
  await me.add({ title: 'Call', startDate: '2026-12-18', dueDate: '2026-12-18', dueTime: '09:00' })
  await me.add({ title: 'Read', startDate: '2026-12-14', dueDate: '2026-12-20' })
  expect(rowsOf(await me.get('/upcoming'))).toEqual(['Call', 'Wrap gifts', 'Bake', 'Read'])
  for (const layout of ['week', 'month']) {
    const page = await me.get(`/upcoming?view=${layout}`)
    expect([onDay(page, '2026-12-18'), onDay(page, '2026-12-20')]).toEqual([['Call', 'Wrap gifts'], ['Read']])
    expect(rowsOf(page)).toHaveLength(4)
  }
  expect(onDay(await me.get('/upcoming?view=week&from=2026-12-24'), '2026-12-24')).toEqual(['Wrap gifts'])
})

test('Today, Upcoming and Later page through start dates with no gap or repeat', async () => {
  const { me, setClock } = await startApp()
  const titles = numbered(110)
  for (const [index, title] of titles.entries())
    await me.add({ title, [index % 2 ? 'dueDate' : 'startDate']: '2026-12-18' })
  expect(await everyRow(me, '/upcoming')).toEqual(titles)
  const [starting, due] = [0, 1].map((rest) => titles.filter((_, index) => index % 2 === rest))
  const first = await me.get('/?later=1')
  expect([...rowsOf(first), ...rowsOf(await me.get(linkTo(first, 'More')))]).toEqual(starting)
  setClock('2026-12-18T10:00:00Z')
  expect(await everyRow(me, '/today')).toEqual([...due, ...starting])
})

test('a start after the due date is refused, and nothing changes', async () => {
  const { me } = await startApp()
  const todo = await me.add({ title: 'Vote', startDate: '2026-12-18', dueDate: '2026-12-20' })
  for (const edit of [{ startDate: '2026-12-21' }, { startDate: '2026-02-30' }, { dueDate: '2026-12-17' }]) {
    const { status, json } = await me.api('PATCH', `/todos/${todo.id}`, edit)
    expect([status, Object.keys(json.fields)]).toEqual([400, ['startDate']])
  }
  const form = fieldsOf(await me.get(`/todos/${todo.id}`), 'edit-date')
  const refused = await me.post(`/todos/${todo.id}`, { ...form, startDate: '2026-12-21' })
  expect([refused.status, fieldsOf(refused, 'edit-date').startDate]).toEqual([422, '2026-12-21'])
  expect(await reread(me, todo)).toEqual(todo)
})

test('the date picker sets a start, which the open list and the activity show', async () => {
  const { me } = await startApp()
  const [todo] = await addAll(me, ['Vote'])
  const form = fieldsOf(await me.get(`/todos/${todo.id}`), 'edit-date')
  const answer = await me.htmx().post(`/todos/${todo.id}`, { ...form, startDate: '2026-12-21' })
  expect(laterIn(answer)).toEqual(['Vote'])
  const [entry] = (await me.api('GET', `/todos/${todo.id}/activity`)).json
  expect(entry.changes).toEqual({ startDate: { from: null, to: '2026-12-21' } })
})

test('rescheduling to before the start brings the start along, until Undo', async () => {
  const { me } = await startApp()
  const todo = await me.add({ title: 'Vote', startDate: '2026-12-18', dueDate: '2026-12-20' })
  const undo = await undoOf(me, `/todos/${todo.id}/reschedule`, { when: 'today' })
  expect(await reread(me, todo)).toMatchObject({ startDate: '2026-12-16', dueDate: '2026-12-16' })
  await me.post(undo)
  expect(await reread(me, todo)).toMatchObject({ startDate: '2026-12-18', dueDate: '2026-12-20' })
})

test('a repeat and its subtasks keep their gaps, also after one occurrence was moved', async () => {
  const { me } = await startApp()
  const bins = await me.add({
    title: 'Bins',
    startDate: '2026-12-16',
    dueDate: '2026-12-18',
    repeat: 'FREQ=WEEKLY',
  })
  await me.add({ title: 'Rinse', parentId: bins.id, startDate: '2026-12-16', dueDate: '2026-12-17' })
  await me.add({ title: 'Sort', parentId: bins.id, startDate: '2026-12-17' })
  await me.post(`/todos/${bins.id}/reschedule`, { dueDate: '2026-12-19' })
  await me.api('POST', `/todos/${bins.id}/complete`)
  const { json } = await me.api('GET', '/todos?filter=active')
  expect(json.map(({ title, startDate, dueDate }) => [title, startDate, dueDate]).sort()).toEqual([
    ['Bins', '2026-12-23', '2026-12-25'],
    ['Rinse', '2026-12-23', '2026-12-24'],
    ['Sort', '2026-12-24', null],
  ])
})
