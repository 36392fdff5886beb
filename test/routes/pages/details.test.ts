import { expect, test } from 'vitest'
import { share, startApp } from '../../support/app'
import type { Client } from '../../support/client'
import { errorAbout, fieldsOf, follow, named, textOf } from '../../support/html'
import { numbered, reread } from '../../support/todos'

/** The fields of every form in the pane at once, as the released details form sent them. */
function allFields(page) {
  const forms = ['edit-text', 'edit-repeat', 'edit-date', 'edit-tags'].map((id) => fieldsOf(page, id))
  const { part, from, ...fields } = Object.assign({}, ...forms)
  return {
    ...fields,
    base: JSON.stringify(Object.assign({}, ...forms.map(({ base }) => JSON.parse(`${base}`)))),
  }
}

const openForm = async (user: Client, { id }) => allFields(await user.get(`/todos/${id}`))

const save = async (user: Client, todo, changes = {}) =>
  user.post(`/todos/${todo.id}`, { ...(await openForm(user, todo)), from: `/todos/${todo.id}`, ...changes })

/** Sends one picker's form. */
const pick = async (user: Client, { id }, part: string, changes = {}) =>
  user.post(`/todos/${id}`, { ...fieldsOf(await user.get(`/todos/${id}`), `edit-${part}`), ...changes })

const formText = ({ text }, id: string) =>
  textOf({ text: new RegExp(`<form[^>]* id="${id}".*?</form>`, 's').exec(text)?.[0] ?? '' })

test('a user sets every field of a todo, and clears them again', async () => {
  const { me } = await startApp()
  const [todo, list] = [await me.add('Rent'), await me.addList('Home')]
  const fields = {
    title: 'Pay rent',
    dueDate: '2027-01-01',
    dueTime: '09:00',
    priority: 'high',
    listId: list.id,
  }
  const saved = await save(me, todo, { ...fields, notes: '\r\nOne\r\nTwo', tags: '#Money, home money' })
  expect([saved.status, saved.headers.location]).toEqual([303, `/todos/${todo.id}`])
  expect(await reread(me, todo)).toMatchObject({ ...fields, notes: '\nOne\nTwo', tags: ['money', 'home'] })

  await save(me, todo, { notes: '', dueDate: '', priority: '', tags: '' })
  expect(await reread(me, todo)).toMatchObject({
    notes: '',
    dueDate: null,
    dueTime: null,
    priority: null,
    tags: [],
  })
})

test('saving the form untouched changes nothing, whatever the repeat', async () => {
  const { me } = await startApp()
  const rules = ['WEEKLY;BYDAY=MO,TU,WE,TH,FR', 'MONTHLY;BYDAY=-1FR', 'YEARLY;BYMONTH=1,6', 'DAILY;COUNT=3']
  for (const rule of rules) {
    const todo = await me.add({
      title: 'A  "b"',
      notes: '\n <c>\n',
      dueDate: '2027-01-29',
      repeat: `FREQ=${rule}`,
    })
    expect((await save(me, todo)).status).toBe(303)
    expect(await reread(me, todo)).toEqual(todo)
  }
})

test('a refused form keeps all that was typed, with the reason beside the field', async () => {
  const { me } = await startApp()
  const todo = await me.add('Rent')
  const faults = [
    [{ dueDate: '2027-02-30' }, 'edit-date', 'real date'],
    [{ dueTime: '09:00' }, 'edit-date', 'needs a due date'],
    [{ phrase: 'some day soon' }, 'edit-date', '“some day soon” was not understood'],
    [{ tags: numbered(51).join().replaceAll(' ', '') }, 'edit-tags', '50 tags'],
    [{ repeatUnit: 'day', repeatEvery: '0' }, 'edit-repeat', 'Repeat every'],
  ]
  for (const [typed, form, reason] of faults) {
    const refused = await save(me, todo, { title: 'Pay rent', ...typed })
    expect([refused.status, formText(refused, form)]).toEqual([422, expect.stringContaining(reason)])
    expect(allFields(refused)).toMatchObject({ title: 'Pay rent', ...typed })
  }
  const notes = 'x'.repeat(20_001)
  const refused = await save(me, todo, { notes })
  expect([errorAbout(refused, 'notes'), allFields(refused).notes]).toEqual([
    expect.stringContaining('20,000'),
    notes,
  ])
  expect(await reread(me, todo)).toEqual(todo)
})

test('a repeat is set with ordinary controls and shown in words', async () => {
  const { me } = await startApp()
  const todo = await me.add({ title: 'Rent', dueDate: '2027-01-29' })
  const choices = [
    [{ repeatUnit: 'week', repeatEvery: '2', repeatDays: ['1', '5'] }, 'FREQ=WEEKLY;INTERVAL=2;BYDAY=MO,FR'],
    [{ repeatUnit: 'day', repeatEvery: '1', repeatEnd: 'count', repeatCount: '3' }, 'FREQ=DAILY;COUNT=3'],
    [{ repeatUnit: 'year', repeatEnd: 'until', repeatUntil: '2030-01-01' }, 'FREQ=YEARLY;UNTIL=20300101'],
    [{ repeatUnit: '' }, null],
    [{ repeatUnit: 'month', repeatMonthly: 'last-weekday' }, 'FREQ=MONTHLY;BYDAY=-1FR'],
    [{ dueDate: '2027-01-28' }, 'FREQ=MONTHLY;BYDAY=-1TH'],
  ]
  for (const [controls, repeat] of choices) {
    await save(me, todo, controls)
    expect((await reread(me, todo)).repeat).toBe(repeat)
  }
  expect(textOf(await me.get(`/todos/${todo.id}`))).toContain('last Thursday')
})

test('two people editing one todo keep both changes, and are asked when they clash', async () => {
  const app = await startApp()
  const ana = await app.setUp()
  const ben = await app.addUser('ben')
  const list = await ana.addList('Home')
  await share(ana, list.id, ben)
  const todo = await ana.add({ title: 'Rent', listId: list.id })
  const path = `/todos/${todo.id}`
  const stale = await openForm(ben, todo)

  await save(ana, todo, { title: 'Pay rent', repeatUnit: 'day' })
  await ben.post(path, { ...stale, notes: 'By transfer' })
  expect(await reread(ana, todo)).toMatchObject({
    title: 'Pay rent',
    notes: 'By transfer',
    repeat: 'FREQ=DAILY',
  })

  const clash = await ben.post(path, { ...stale, title: 'Send rent', priority: 'low' })
  expect([clash.status, errorAbout(clash, 'title')]).toEqual([409, expect.stringContaining('Pay rent')])
  expect(await reread(ana, todo)).toMatchObject({ title: 'Pay rent', priority: null })
  await ben.post(path, { ...allFields(clash), priority: 'low' })
  expect(await reread(ana, todo)).toMatchObject({ title: 'Send rent', priority: 'low', notes: 'By transfer' })

  const rename = await ana.post(`${path}/rename`, { title: 'Rent is due', base: 'Pay rent' })
  expect([rename.status, errorAbout(rename, 'title')]).toEqual([409, expect.stringContaining('Send rent')])
})

test('deleting a todo from its own page leads to its parent, or to its list', async () => {
  const { me } = await startApp()
  const parent = await me.add('Move house')
  const child = await me.add({ title: 'Pack', parentId: parent.id })
  const remove = async ({ id }) =>
    (await me.post(`/todos/${id}/delete`, { from: `/todos/${id}` })).headers.location
  expect([await remove(child), await remove(parent)]).toEqual([`/todos/${parent.id}`, '/'])
})

test('a date is typed in words, and keeps what the words leave out', async () => {
  const { me } = await startApp()
  const todo = await me.add('Rent')
  const choices = [
    [{ phrase: '3 jan 9am' }, '2027-01-03', '09:00'],
    [{ phrase: '5pm' }, '2027-01-03', '17:00'],
    [{ phrase: 'Tomorrow' }, '2026-12-17', '17:00'],
    [{ when: 'weekend' }, '2026-12-19', '17:00'],
    [{ when: 'none' }, null, null],
  ]
  for (const [choice, dueDate, dueTime] of choices) {
    await pick(me, todo, 'date', choice)
    expect(await reread(me, todo)).toMatchObject({ dueDate, dueTime })
  }
  await me.post(`/todos/${todo.id}/reschedule`, { phrase: 'every monday 8am' })
  expect(await reread(me, todo)).toMatchObject({ dueDate: '2026-12-21', repeat: 'FREQ=WEEKLY;BYDAY=MO' })
})

test('the date picker moves one occurrence or the whole series, and No date ends it', async () => {
  const { me } = await startApp()
  const todo = await me.add({ title: 'Bins', dueDate: '2026-12-21', repeat: 'FREQ=WEEKLY;BYDAY=MO' })
  const choices = [
    [{ when: 'tomorrow', moves: 'occurrence' }, '2026-12-17', 'FREQ=WEEKLY;BYDAY=MO'],
    [{ phrase: '22 dec', moves: 'series' }, '2026-12-22', 'FREQ=WEEKLY;BYDAY=TU'],
    [{ when: 'none' }, null, null],
  ]
  for (const [choice, dueDate, repeat] of choices) {
    await pick(me, todo, 'date', choice)
    expect(await reread(me, todo)).toMatchObject({ dueDate, repeat })
  }
})

test('a todo opens beside the view that it came from, and otherwise beside its list', async () => {
  const { me } = await startApp()
  const { id } = await me.add('Rent')
  const opened = await me.with({ Referer: `${me.url}/today` }).get(`/todos/${id}`)
  expect(opened.headers.location).toBe(`/todos/${id}?from=%2Ftoday`)
  const closesTo = async (from) =>
    named(await me.get(`/todos/${id}?${new URLSearchParams({ from })}`), 'Close')?.href
  expect(await closesTo('/search?q=rent')).toBe('/search?q=rent')
  for (const from of ['//example.org', 'javascript:void(0)', '/settings', `/todos/${id}`, `/lists/${id}`]) {
    expect(await closesTo(from)).toBe('/')
  }
})

test('an autosave does not conflict with an earlier one whose answer was lost', async () => {
  const { me } = await startApp()
  const todo = await me.add({ title: 'Rent', notes: 'Arrived' })
  const autosave = (notes, base, otherBase) =>
    me.htmx(`/todos/${todo.id}?from=%2F`).post(`/todos/${todo.id}`, {
      part: 'text',
      notes,
      base: JSON.stringify({ notes: base }),
      otherBase: JSON.stringify({ notes: otherBase }),
    })
  expect((await autosave('Later', '', 'Arrived')).status).toBe(200)
  expect((await autosave('Mine', '', 'Arrived')).status).toBe(409)
  expect((await reread(me, todo)).notes).toBe('Later')
})

test('settings change how dates read and when next week starts', async () => {
  const { me } = await startApp()
  const todo = await me.add({ title: 'Rent', dueDate: '2027-01-05', dueTime: '19:00' })
  expect(textOf(await me.get('/'))).toContain('5 Jan, 19:00')
  const settings = { dateOrder: 'mdy', timeFormat: '12h', weekStart: 'sunday', theme: 'dark' }
  await follow(me, me.post('/settings', settings))
  expect((await me.api('GET', '/me')).json).toMatchObject(settings)
  expect(textOf(await me.get('/'))).toContain('Jan 5, 7:00 pm')
  await me.post(`/todos/${todo.id}/reschedule`, { when: 'next-week' })
  expect((await reread(me, todo)).dueDate).toBe('2026-12-20')

  const refused = await me.post('/settings', { timeZone: 'Mars/Olympus' })
  expect([refused.status, errorAbout(refused, 'timeZone')]).toEqual([422, expect.stringContaining('zone')])
})

test("the browser's first guess at the settings never overrules a later one", async () => {
  const { me } = await startApp({}, { settled: false })
  for (const timeZone of ['Asia/Tokyo', 'Europe/Oslo']) await me.post('/settings/guess', { timeZone })
  expect((await me.api('GET', '/me')).json.timeZone).toBe('Asia/Tokyo')
})

test('notes that were being typed in a tab of release 0.1 outlast an upgrade, and can be saved', async () => {
  const { me } = await startApp()
  const todo = await me.add('Boiler')
  const path = `/todos/${todo.id}`
  // That tab leaves its page alone only if the new one lacks this id. Otherwise it morphs its form apart.
  expect((await me.get(path)).text).not.toContain('id="details"')

  await me.htmx(path).post(path, { ...(await openForm(me, todo)), from: path, notes: 'Ring first' })
  expect((await me.api('GET', path)).json.notes).toBe('Ring first')
})

test('a todo offers No date only when it has a date to take away', async () => {
  const { me } = await startApp()
  const paneText = async (fields) => textOf(await me.get(`/todos/${(await me.add(fields)).id}`))
  expect(await paneText({ title: 'Milk' })).not.toContain('No date')
  expect(await paneText({ title: 'Rent', dueDate: '2026-12-21' })).toContain('No date')
})
