import { expect, test } from 'vitest'
import { startApp } from '../../support/app'
import type { Answer } from '../../support/client'
import { elements, fieldsOf, follow, linkTo, named, rowsOf, textOf } from '../../support/html'

const daysOf = (page: Answer) => elements(page).flatMap(({ id }) => /^day-(.+)/.exec(id ?? '')?.[1] ?? [])
const laterOf = (page: Answer) =>
  elements(page, 'li').flatMap((item) => (item.class === 'later' ? item.id.slice(-5) : []))
const dayIn = ({ text }: Answer, date: string) => ({
  text: new RegExp(`<section id="day-${date}".*?</section>`, 's').exec(text)?.[0] ?? '',
})

test('the list shows the coming week even where it is empty, and later days that have todos', async () => {
  const { me } = await startApp()
  await me.add({ title: 'Ski', dueDate: '2027-02-01' })
  const days = daysOf(await me.get('/upcoming'))
  expect([days.length, days[0], ...days.slice(6)]).toEqual([8, '2026-12-17', '2026-12-23', '2027-02-01'])
  expect(rowsOf(await me.get('/upcoming?view=list&from=2027-02-01'))).toEqual(['Ski'])
  expect(rowsOf(await me.get('/upcoming?view=list&from=2027-02-02'))).toEqual([])
})

test('a week and a month start on the user’s first day, and lead to the next and the previous', async () => {
  const { me } = await startApp()
  await me.api('PATCH', '/me', { weekStart: 'sunday', dateOrder: 'dmy' })
  const week = await me.get('/upcoming?view=week')
  expect([daysOf(week).length, daysOf(week)[0]]).toEqual([7, '2026-12-13'])
  expect(textOf(week)).toContain('13 – 19 December')
  const next = await me.get(named(week, 'Next week').href)
  expect([daysOf(next)[0], linkTo(next, 'This week')]).toEqual(['2026-12-20', '/upcoming?view=week'])
  expect([named(week, 'Next week').href, named(next, 'Previous week').href]).toEqual([
    '/upcoming?view=week&from=2026-12-20',
    '/upcoming?view=week&from=2026-12-16',
  ])

  const march = await me.get('/upcoming?view=month&from=2027-03-31')
  expect([daysOf(march)[0], daysOf(march).at(-1)]).toEqual(['2027-02-28', '2027-04-03'])
  expect(textOf(await me.get(named(march, 'Previous month').href))).toContain('February 2027')
})

test('a week has each todo on its day and the overdue below, and a past week keeps its own', async () => {
  const { me } = await startApp()
  for (const dueDate of ['2026-12-08', '2026-12-15', '2026-12-16', '2026-12-18', '2026-12-28'])
    await me.add({ title: dueDate.slice(-2), dueDate })
  const week = await me.get('/upcoming?view=week')
  expect([rowsOf(week), rowsOf(dayIn(week, '2026-12-18'))]).toEqual([['16', '18', '08', '15'], ['18']])
  expect(rowsOf(dayIn(await me.get('/upcoming?view=week&from=2026-12-08'), '2026-12-08'))).toEqual(['08'])
})

test.each(['list', 'week', 'month'])('a user adds a todo on any day of the %s', async (view) => {
  const { me } = await startApp()
  await me.api('PATCH', '/me', { dateOrder: 'dmy' })
  const plus = named(await me.get(`/upcoming?view=${view}`), 'Add a todo on Sat 19 Dec')
  const fields = fieldsOf(await me.get(plus.href), 'composer')
  expect(rowsOf(await follow(me, me.post('/todos', { ...fields, title: 'Bake' })))).toEqual(['Bake'])
  expect(await me.todos()).toMatchObject([{ dueDate: '2026-12-19' }])
})

test.each([
  ['FREQ=WEEKLY', ['12-24', '12-31']],
  ['FREQ=DAILY;COUNT=3', ['12-18', '12-19']],
  ['FREQ=DAILY;INTERVAL=2;UNTIL=20261222', ['12-19', '12-21']],
])('later occurrences of %s are shown, and cannot be ticked', async (repeat, dates) => {
  const { me } = await startApp()
  await me.add({ title: 'Swim', dueDate: '2026-12-17', repeat })
  const month = await me.get('/upcoming?view=month')
  expect([laterOf(month), rowsOf(month)]).toEqual([dates, ['Swim']])
})

test('later occurrences keep to their series after a move, years ahead, and after a reopening', async () => {
  const { me } = await startApp()
  const { id } = await me.add({ title: 'Swim', dueDate: '2026-12-24', repeat: 'FREQ=WEEKLY' })
  await me.post(`/todos/${id}/reschedule`, { dueDate: '2026-12-18' })
  expect(laterOf(await me.get('/upcoming?view=month'))).toEqual(['12-31'])
  expect(laterOf(await me.get('/upcoming?view=week&from=2060-01-01'))).toEqual(['01-01'])

  await me.api('POST', `/todos/${id}/complete`)
  const successor = (await me.todos()).find((todo) => todo.id !== id)
  await me.api('PATCH', `/todos/${successor.id}`, { notes: 'Bring a towel' })
  await me.api('POST', `/todos/${id}/reopen`)
  expect(laterOf(await me.get('/upcoming?view=week&from=2027-01-07'))).toEqual(['01-07'])
})

test('a crowded day shows some of its todos, and links to them all', async () => {
  const { me } = await startApp()
  for (let count = 0; count < 7; count++) await me.add({ title: `Job ${count}`, dueDate: '2026-12-22' })
  const month = await me.get('/upcoming?view=month')
  expect(rowsOf(month)).toHaveLength(4)
  expect(rowsOf(await me.get(linkTo(month, '3 more')))).toHaveLength(7)
})

test('an address that cannot be read shows the coming days', async () => {
  const { me } = await startApp()
  expect(daysOf(await me.get('/upcoming?view=year&from=soon&add=1'))[0]).toBe('2026-12-17')
  for (const from of ['2026-02-30', '9999-12-31', '0001-01-01', '', '%00'])
    expect(daysOf(await me.get(`/upcoming?view=week&from=${from}`))).toContain('2026-12-16')
  expect((await me.get('/upcoming?view=month&from=9998-12-31')).status).toBe(200)
})

test('the list has a strip of its first week, and starts on the day chosen there', async () => {
  const { me } = await startApp()
  await me.api('PATCH', '/me', { weekStart: 'monday', dateOrder: 'dmy' })
  for (const dueDate of ['2026-12-17', '2026-12-19']) await me.add({ title: dueDate.slice(-2), dueDate })
  const list = await me.get('/upcoming')
  const days = elements(list, 'a').filter((link) => link['data-drop']?.startsWith('dueDate='))
  expect(days.map((link) => link.href.slice(-2))).toEqual(['16', '17', '18', '19', '20'])
  const saturday = await me.get(named(list, 'Sat 19 Dec').href)
  expect([rowsOf(saturday), named(saturday, 'Sat 19 Dec')['aria-current']]).toEqual([['19'], 'date'])
})
