import { expect, test } from 'vitest'
import { calendar, component, edited, startWithLists, vtodo } from './phone'

const on = (day: string) => [`DTSTART;VALUE=DATE:202701${day}`, `DUE;VALUE=DATE:202701${day}`]
const RULE = 'RRULE:FREQ=WEEKLY'
const DONE = { STATUS: ':COMPLETED', COMPLETED: ':20261216T093000Z' }
const REOPENED = { STATUS: ':NEEDS-ACTION' }
const DONE_LINES = ['STATUS:COMPLETED', 'COMPLETED:20261216T093000Z']
const WEEKLY = vtodo('bins', 'SUMMARY:Bins', ...on('04'), RULE)

async function startWithSeries(text = WEEKLY) {
  const world = await startWithLists()
  await world.home.put('bins.ics', text)
  const openDates = async () => (await world.open()).map(({ dueDate, repeat }) => `${dueDate} ${repeat}`)
  return { ...world, openDates }
}

const NEXT = ['2027-01-11 FREQ=WEEKLY']

test('Home Assistant completes a repeat with its rule kept, and reopens it by its status alone', async () => {
  const { home, openDates } = await startWithSeries()
  const ticked = edited(WEEKLY, DONE)
  for (const _ of ['sent', 'sent again']) {
    const { status, headers } = await home.put('bins.ics', ticked)
    expect([status, headers.etag, await openDates()]).toEqual([204, undefined, NEXT])
  }
  expect(await home.text('bins.ics')).not.toMatch(/^RRULE/m)

  await home.edit('bins.ics', REOPENED)
  expect(await openDates()).toEqual(['2027-01-04 FREQ=WEEKLY'])
  expect(await home.lines('bins.ics')).toContain(RULE)
  expect(await home.text('bins.ics')).not.toMatch(/^COMPLETED/m)
})

test.each(['its own copy', 'a fresh copy'])('Errands saves, reopens and completes %s again', async (copy) => {
  const { home, openDates } = await startWithSeries()
  await home.edit('bins.ics', DONE)
  let text = await home.text('bins.ics')
  for (const changes of [{ SUMMARY: ':All bins' }, REOPENED, DONE]) {
    text = edited(copy === 'a fresh copy' ? await home.text('bins.ics') : text, changes)
    expect((await home.put('bins.ics', text)).status).toBe(204)
  }
  expect(await openDates()).toEqual(NEXT)
})

test('Tasks.org saves a floating time with a zone, ticks by postponing, and ends with the last tick', async () => {
  const { home, me, kept } = await startWithLists()
  const fields = { dueDate: '2027-01-04', dueTime: '09:00', repeat: 'FREQ=WEEKLY', repeatFrom: 'completion' }
  const { id } = await me.add({ title: 'Bins', listId: home.id, ...fields })
  const name = `${id}.ics`
  const save = async (changes) => home.put(name, edited(await home.text(name), { DTSTART: null, ...changes }))
  await save({ DUE: ';TZID=America/Lima:20270104T090001', PRIORITY: ':9' })
  expect(await kept()).toMatchObject([{ ...fields, priority: 'low', startDate: null }])
  await save({ DUE: ';TZID=UTC:20270111T090001' })
  expect(await kept()).toMatchObject([{ ...fields, dueDate: '2027-01-11', completedAt: null }])
  await save({ RRULE: ':FREQ=WEEKLY;COUNT=1', ...DONE })
  expect(await kept()).toMatchObject([{ completedAt: '2026-12-16T09:30:00.000Z', successorId: null }])
})

test('Planify ticks by postponing a todo that it has rebuilt', async () => {
  const { home, kept, openDates } = await startWithSeries()
  await home.put('bins.ics', vtodo('bins', 'SUMMARY:Bins', 'DUE;VALUE=DATE:20270111', RULE))
  expect([await openDates(), (await kept()).length]).toEqual([NEXT, 1])
})

const completedCopy = (uid: string) => vtodo(uid, 'SUMMARY:Bins', ...on('04'), ...DONE_LINES)
const advanced = (uid: string) => vtodo(uid, 'SUMMARY:Bins', ...on('11'), RULE)

test.each([
  ['todoman, new one first', ['next', advanced], ['bins', completedCopy]],
  ['Apple, whose completed copy keeps the UID', ['bins', completedCopy], ['next', advanced]],
  ['Apple, whose series keeps the UID', ['bins', advanced], ['copy', completedCopy]],
  ['Apple, completed copy first', ['copy', completedCopy], ['bins', advanced]],
])('an app that makes the next occurrence itself leaves one: %s', async (_, ...uploads) => {
  const { home, kept, openDates } = await startWithSeries()
  for (const [uid, textOf] of uploads) {
    const { headers } = await home.put(`${uid}.ics`, textOf(uid))
    expect((await home.send('GET', `${uid}.ics`)).headers.etag).toBe(headers.etag)
  }
  expect([await openDates(), (await kept()).length]).toEqual([NEXT, 2])
})

test('a tick on the web and another in an app that was offline leave one occurrence', async () => {
  const { home, me, kept, openDates } = await startWithSeries()
  await me.post(`/todos/${(await kept())[0].id}/complete`)
  await home.put('next.ics', advanced('next'))
  await home.put('bins.ics', completedCopy('bins'))
  expect(await openDates()).toEqual(NEXT)
})

test('a new todo that is already completed gets no successor', async () => {
  const { openDates, kept } = await startWithSeries(edited(WEEKLY, DONE))
  expect(await openDates()).toEqual([])
  expect(await kept()).toMatchObject([{ completedAt: '2026-12-16T09:30:00.000Z' }])
})

const override = (day: string) =>
  component('bins', 'SUMMARY:Bins', `RECURRENCE-ID;VALUE=DATE:202701${day}`, ...on(day), ...DONE_LINES)

test.each([
  [[], ['04'], '11'],
  [[], ['04', '11'], '18'],
  [['EXDATE;VALUE=DATE:20270111'], ['04', '18'], '25'],
])('Thunderbird and jtx Board complete by overrides (%j, %j)', async (struck, days, next) => {
  const { home, open, openDates } = await startWithSeries()
  const master = component('bins', 'SUMMARY:Bins', ...on('04'), RULE, ...struck)
  const { status, headers } = await home.put('bins.ics', calendar(master, ...days.map(override)))
  expect([status, headers.etag, await openDates()]).toEqual([204, undefined, [`2027-01-${next} FREQ=WEEKLY`]])
  for (const name of ['bins.ics', `${(await open())[0].id}.ics`])
    expect((await home.text(name)).match(/BEGIN:VTODO|RECURRENCE-ID/g)).toEqual(['BEGIN:VTODO'])
  expect(await home.lines('bins.ics')).toContain('STATUS:COMPLETED')
})

test.each(['app', 'web'])('the next occurrence has the alarms and unknown properties (%s)', async (where) => {
  const alarm = ['BEGIN:VALARM', 'ACTION:AUDIO', 'TRIGGER;VALUE=DATE-TIME:20270104T080000Z', 'END:VALARM']
  const text = vtodo('bins', 'SUMMARY:Bins', ...on('04'), RULE, 'X-KERB:left', ...alarm)
  const { home, me, open } = await startWithSeries(text)
  if (where === 'app') await home.edit('bins.ics', DONE)
  else await me.post(`/todos/${(await open())[0].id}/complete`)
  const [{ id }] = await open()
  const lines = await home.lines(`${id}.ics`)
  const shifted = 'TRIGGER;VALUE=DATE-TIME:20270111T080000Z'
  expect(lines).toEqual(
    expect.arrayContaining([`UID:${id}`, ...on('11'), RULE, 'X-KERB:left', 'ACTION:AUDIO', shifted]),
  )
  expect(lines.join('\n')).not.toContain('COMPLETED')
})

test.each([
  ['date', { dueDate: '2027-01-06' }],
  ['time', { dueTime: '15:00' }],
])('the next occurrence keeps an app’s alarm after the due %s was changed on the web', async (_, edit) => {
  const alarm = ['BEGIN:VALARM', 'ACTION:AUDIO', 'TRIGGER;VALUE=DATE-TIME:20270103T180000Z', 'END:VALARM']
  const { home, me, open } = await startWithSeries(vtodo('bins', 'SUMMARY:Bins', ...on('04'), RULE, ...alarm))
  const [{ id }] = await open()
  await me.post(`/todos/${id}`, edit)
  expect(await open()).toMatchObject([edit])
  await me.post(`/todos/${id}/complete`)
  const lines = await home.lines(`${(await open())[0].id}.ics`)
  expect(lines.filter((line) => /^(ACTION|TRIGGER)/.test(line))).toEqual([
    'ACTION:AUDIO',
    'TRIGGER;VALUE=DATE-TIME:20270110T180000Z',
  ])
})

test('a tick on the web skips a date that an app has struck out', async () => {
  const { me, open, openDates } = await startWithSeries(edited(WEEKLY, { EXDATE: ';VALUE=DATE:20270111' }))
  await me.post(`/todos/${(await open())[0].id}/complete`)
  expect(await openDates()).toEqual(['2027-01-18 FREQ=WEEKLY'])
})

test('Apple adds a timed repeat with an alarm, advances it, and takes a tick from the web', async () => {
  const { home, me, open, kept } = await startWithLists()
  await me.api('PATCH', '/me', { timeZone: 'Europe/Paris' })
  const reminder = (uid: string, day: string, ...lines: string[]) =>
    vtodo(
      uid,
      'SUMMARY:Pills',
      `DTSTART;TZID=Europe/Paris:202703${day}T090000`,
      `DUE;TZID=Europe/Paris:202703${day}T090000`,
      'X-APPLE-SORT-ORDER:819100000',
      ...lines,
      ...['BEGIN:VALARM', 'ACTION:DISPLAY', `TRIGGER;VALUE=DATE-TIME:202703${day}T080000Z`, 'END:VALARM'],
    )
  const added = await home.put('A.ics', reminder('A', '16', RULE), { 'If-None-Match': '*' })
  const moved = await home.put('A.ics', reminder('A', '23', RULE), { 'If-Match': added.headers.etag })
  await home.put('B.ics', reminder('B', '16', ...DONE_LINES), { 'If-None-Match': '*' })
  expect([moved.status, await home.text('A.ics')]).toEqual([204, reminder('A', '23', RULE)])
  expect(await open()).toMatchObject([{ dueDate: '2027-03-23', dueTime: '09:00', startDate: null }])

  await me.post(`/todos/${(await open())[0].id}/complete`)
  expect(await open()).toMatchObject([{ dueDate: '2027-03-30', dueTime: '09:00' }])
  expect(await kept()).toHaveLength(3)
  expect(await home.text('A.ics')).not.toMatch(/^RRULE/m)
  // The clocks have gone forward by then.
  expect(await home.lines(`${(await open())[0].id}.ics`)).toContain(
    'TRIGGER;VALUE=DATE-TIME:20270330T070000Z',
  )
})
