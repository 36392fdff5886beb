import { expect, test } from 'vitest'
import { startApp } from '../../support/app'
import { elements, rowsOf, textOf } from '../../support/html'
import { reread } from '../../support/todos'

const MOMENTS = [
  ['America/Los_Angeles', '2026-12-17T07:59:59Z', '2026-12-16', '2026-12-17'],
  ['America/Los_Angeles', '2026-12-17T08:00:00Z', '2026-12-17', '2026-12-18'],
  ['Asia/Kathmandu', '2026-12-31T18:14:59Z', '2026-12-31', '2027-01-01'],
  ['Asia/Kathmandu', '2026-12-31T18:15:00Z', '2027-01-01', '2027-01-02'],
  // The night before a day of 23 hours, and that day's end.
  ['America/New_York', '2027-03-14T04:30:00Z', '2027-03-13', '2027-03-14'],
  ['America/New_York', '2027-03-15T04:00:00Z', '2027-03-15', '2027-03-16'],
  // The start and the end of a day of 25 hours.
  ['America/New_York', '2027-11-07T04:30:00Z', '2027-11-07', '2027-11-08'],
  ['America/New_York', '2027-11-08T04:59:59Z', '2027-11-07', '2027-11-08'],
]

test("today and tomorrow are the user's, on both sides of midnight and of a clock change", async () => {
  const { me, setClock } = await startApp({}, { settled: false })
  expect((await me.api('GET', '/me')).json.timeZone).toBe('Pacific/Kiritimati')
  for (const [timeZone, instant, today, tomorrow] of MOMENTS) {
    await me.api('PATCH', '/me', { timeZone })
    setClock(instant)
    await me.post('/todos', { title: 'Rake', from: '/today' })
    await me.post('/todos', { title: 'Sweep tomorrow at 2:30am' })
    const daily = await me.add({ text: 'Water every day' })
    await me.post(`/todos/${daily.id}/complete`)

    expect(await me.todos('filter=active'), instant).toMatchObject([
      { title: 'Rake', dueDate: today },
      { title: 'Sweep', dueDate: tomorrow, dueTime: '02:30' },
      { title: 'Water', dueDate: tomorrow },
    ])
    expect(rowsOf(await me.get('/today'))).toEqual(['Rake'])
    expect(rowsOf(await me.get('/upcoming'))).toEqual(['Sweep', 'Water'])
    await me.api('DELETE', '/lists/inbox/todos')
  }
})

test('a line that arrives late is read as of when it was typed', async () => {
  const { me } = await startApp()
  await me.api('PATCH', '/me', { timeZone: 'Asia/Tokyo' })
  const typedAt = '2026-12-10T15:30:00Z'
  await me.post('/todos', { title: 'Rake tomorrow', typedAt })
  await me.post('/todos', { title: 'Sweep', typedAt, from: '/today' })
  await me.add({ text: 'Dig tomorrow', typedAt: '2026-12-10T23:30:00+09:00' })
  expect((await me.todos()).map(({ dueDate }) => dueDate)).toEqual(['2026-12-12', '2026-12-11', '2026-12-11'])
})

test('one line sets everything, and a dismissed chip keeps its words in the title', async () => {
  const { me } = await startApp()
  const list = await me.addList('Home')
  const title = 'Pay rent tomorrow 9am #Money p1 +Home'
  const told = await me.htmx().post('/todos', { title })
  expect(textOf(told)).toContain('Added “Pay rent” to Home')

  const chips = elements(await me.get(`/todos/preview?title=${encodeURIComponent(title)}`), 'button')
  expect(chips).toHaveLength(4)
  const keep = chips.find((chip) => chip['aria-label'].includes('tomorrow'))?.value
  await me.post('/todos', { title, keep })
  await me.post('/todos', { title: 'Buy sun cream +Nowhere' })
  const read = { tags: ['money'], priority: 'high', listId: list.id }
  expect(await me.todos()).toMatchObject([
    { title: 'Buy sun cream +Nowhere', dueDate: null },
    { ...read, title: 'Pay rent', dueDate: '2026-12-17', dueTime: '09:00' },
    { ...read, title: 'Pay rent tomorrow 9am', dueDate: null },
  ])
})

test('rescheduling changes the day and keeps the time, and none clears both', async () => {
  const { me } = await startApp()
  const todo = await me.add({ title: 'Rake', dueDate: '2026-12-01', dueTime: '08:30' })
  const choices = [
    [{ when: 'today' }, '2026-12-16', '08:30'],
    [{ when: 'tomorrow' }, '2026-12-17', '08:30'],
    [{ when: 'next-week' }, '2026-12-21', '08:30'],
    [{ dueDate: '2027-02-03' }, '2027-02-03', '08:30'],
    [{ when: 'none' }, null, null],
  ]
  for (const [form, dueDate, dueTime] of choices) {
    await me.post(`/todos/${todo.id}/reschedule`, form)
    expect(await reread(me, todo)).toMatchObject({ dueDate, dueTime })
  }
  expect((await me.post(`/todos/${todo.id}/reschedule`, { dueDate: '' })).status).toBe(422)
})
