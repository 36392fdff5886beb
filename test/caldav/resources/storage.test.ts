import fc from 'fast-check'
import { expect, test } from 'vitest'
import { pruneLog } from '@/activity/prune'
import { pruneNames } from '@/caldav/resources/names'
import { calendar, changesSince, component, edited, startWithLists, vtodo } from './phone'

const ALARM = [
  'BEGIN:VALARM',
  'ACTION:DISPLAY',
  'DESCRIPTION:Now',
  'TRIGGER;RELATED=END:-PT15M',
  'END:VALARM',
]
const RICH = vtodo(
  'phone/1',
  'SUMMARY:Oil the gate',
  'DUE;TZID=Europe/Paris:20270105T093000',
  'PRIORITY:3',
  'CATEGORIES:Back Yard',
  'X-COLOUR;SHADE=dark:green',
  ...ALARM,
)

test('an app gets back its own bytes, under the ETag that its upload was given', async () => {
  const { home, kept } = await startWithLists()
  const put = await home.put('w%40x%252F1.ics', RICH, { 'If-None-Match': '*' })
  const got = await home.send('GET', 'w@x%252F1.ics')
  expect([put.status, got.text, got.headers.etag]).toEqual([201, RICH, put.headers.etag])
  expect(await kept()).toMatchObject([
    { title: 'Oil the gate', dueDate: '2027-01-05', dueTime: '08:30', priority: 'high', tags: ' back-yard ' },
  ])
  const head = await home.send('HEAD', 'w@x%252F1.ics')
  expect([head.status, head.text, head.headers.etag]).toEqual([200, '', put.headers.etag])
  expect((await home.send('GET', 'w@x%252F1.ics', { 'If-None-Match': put.headers.etag })).status).toBe(304)
})

test('what an app wrote survives an edit on the web', async () => {
  const { home, me, kept } = await startWithLists()
  await home.put('a.ics', RICH)
  await me.api('PATCH', `/todos/${(await kept())[0].id}`, { title: 'Oil both gates' })
  const others = RICH.split('\r\n').filter((line) => !/^(SUMMARY|DTSTAMP)/.test(line))
  expect(await home.lines('a.ics')).toEqual(expect.arrayContaining([...others, 'SUMMARY:Oil both gates']))
})

test('what only Tickbox has survives an app that rebuilds the todo', async () => {
  const { home, me, kept } = await startWithLists()
  const section = await me.created(`/lists/${home.id}/sections`, { name: 'Outside' })
  const assigneeId = (await me.api('GET', '/me')).json.id
  const own = {
    sectionId: section.id,
    assigneeId,
    repeatFrom: 'completion',
    rotate: true,
    order: 2.123456789,
  }
  const { id } = await me.add({ title: 'Mow', listId: home.id, repeat: 'FREQ=DAILY', ...own })
  await me.created(`/todos/${id}/comments`, { text: 'Front too' })
  await home.put(`${id}.ics`, vtodo(id, 'SUMMARY:Mow all', 'DUE;VALUE=DATE:20261216', 'RRULE:FREQ=DAILY'))
  expect(await kept()).toMatchObject([{ ...own, title: 'Mow all', comments: 1, repeat: 'FREQ=DAILY' }])
})

test('a change to what Tickbox does not map reaches other apps', async () => {
  const { home, app } = await startWithLists()
  const first = await home.put('a.ics', RICH)
  const second = await home.edit('a.ics', { 'X-COLOUR': ':red' })
  expect(second.status).toBe(204)
  expect(second.headers.etag).not.toBe(first.headers.etag)
  expect(await changesSince(app.db, home.id, (await versionOf(app, home.id)) - 1)).toMatchObject({
    changed: [{ name: 'a.ics', etag: second.headers.etag }],
    gone: [],
  })
})

async function versionOf({ db }, listId: string) {
  return (await db.read.orm.select().from(db.read.tables.lists)).find(({ id }) => id === listId).version
}

test('a stale ETag gets 412, and changes nothing', async () => {
  const { home, work, rows } = await startWithLists()
  const stale = { 'If-Match': (await home.put('a.ics', RICH)).headers.etag }
  await home.edit('a.ics', { SUMMARY: ':Newer' })
  const before = await rows()
  const answers = [
    await home.put('a.ics', RICH, stale),
    await home.put('a.ics', RICH, { 'If-None-Match': '*' }),
    await home.put('b.ics', vtodo('b', 'SUMMARY:B'), { 'If-Match': '*' }),
    await home.send('DELETE', 'a.ics', stale),
    await home.send('MOVE', 'a.ics', { ...stale, Destination: work.path('a.ics') }),
  ]
  expect(answers.map(({ status }) => status)).toEqual([412, 412, 412, 412, 412])
  expect(await rows()).toEqual(before)
})

test.each([
  ['a long title', [`SUMMARY:${'long '.repeat(400)}`]],
  ['no title', []],
  ['an hourly rule', ['SUMMARY:Drink', 'DUE:20270101T090000', 'RRULE:FREQ=HOURLY']],
  ['a rule that is over', ['SUMMARY:Old', 'RRULE:FREQ=DAILY;UNTIL=20200101']],
  ['a start after its due', ['SUMMARY:Odd', 'DTSTART;VALUE=DATE:20270301', 'DUE;VALUE=DATE:20270101']],
  ['sixty tags', ['SUMMARY:Tags', `CATEGORIES:${Array.from({ length: 60 }, (_, n) => `t${n}`)}`]],
])('a todo with %s is taken, and keeps it through an edit on the web', async (_, lines) => {
  const { home, me, kept } = await startWithLists()
  expect((await home.put('a.ics', vtodo('a', ...lines))).status).toBe(201)
  await me.api('PATCH', `/todos/${(await kept())[0].id}`, { priority: 'low' })
  expect(await home.lines('a.ics')).toEqual(expect.arrayContaining([...lines, 'PRIORITY:9']))
})

test.each([
  ['an event', calendar('BEGIN:VEVENT', 'UID:e', 'END:VEVENT'), 'supported-calendar-component'],
  ['plain text', 'Buy milk', 'valid-calendar-data'],
  ['two todos', calendar(component('a'), component('b')), 'valid-calendar-object-resource'],
])('%s is refused with the reason', async (_, body, precondition) => {
  const { home, rows } = await startWithLists()
  const { status, text } = await home.put('a.ics', body)
  expect([status, text, await rows()]).toEqual([403, expect.stringContaining(precondition), []])
})

test('a destroyed todo leaves only its name, for as long as the log tells of it', async () => {
  const { home, app, me } = await startWithLists()
  const { orm, tables } = app.db.read
  await home.put('a.ics', RICH)
  const version = await versionOf(app, home.id)
  await home.send('DELETE', 'a.ics')
  await me.post('/trash/empty')
  await pruneNames(app.db)
  expect(await orm.select().from(tables.resources)).toEqual([])
  expect(await changesSince(app.db, home.id, version)).toEqual({ changed: [], gone: ['a.ics'] })
  await pruneLog(app.db, new Date('2030-01-01'))
  await pruneNames(app.db)
  expect(await orm.select().from(tables.resourceNames)).toEqual([])
})

const words = fc.string({ unit: fc.constantFrom(...'ab ,;:\\"é牛🙂'), maxLength: 90 })
const content = fc.record(
  {
    title: words.map((text) => `T${text}`),
    notes: fc.array(words, { maxLength: 3 }).map((lines) => lines.join('\n')),
    dueDate: fc.constantFrom('2026-12-31', '2027-03-28'),
    dueTime: fc.constantFrom(null, '00:00', '02:30'),
    startDate: fc.constantFrom(null, '2026-12-20'),
    repeat: fc.constantFrom(
      null,
      'FREQ=MONTHLY',
      'FREQ=WEEKLY;BYDAY=MO;COUNT=3',
      'FREQ=DAILY;UNTIL=20280101',
    ),
    repeatFrom: fc.constantFrom('due', 'completion'),
    priority: fc.constantFrom(null, 'high', 'medium', 'low'),
    tags: fc.subarray(['a', 'b;c', 'é']),
    reminders: fc.constantFrom(null, [], [{ minutesBefore: 30 }, { at: '2026-12-18T08:00' }]),
    order: fc.double({ min: -1e6, max: 1e6, noNaN: true }),
    completed: fc.boolean(),
  },
  { requiredKeys: ['title', 'dueDate'] },
)

test('uploading what was just downloaded changes nothing, and with a new stamp no field', async () => {
  const { home, me, rows, log, titled } = await startWithLists()
  await me.api('PATCH', '/me', { timeZone: 'Europe/Paris' })
  await home.put('a.ics', RICH)
  const uploadedId = (await titled('Oil the gate')).id
  const fields = async () => (await rows()).map(({ version, updatedAt, uploads, ...rest }) => rest)

  for (const todo of fc.sample(content, { seed: 17, numRuns: 40 })) {
    const { id } = await me.add({ ...todo, listId: home.id })
    expect((await me.api('PATCH', `/todos/${uploadedId}`, todo)).status).toBe(200)
    for (const name of [`${id}.ics`, 'a.ics']) {
      const before = [await rows(), await log()]
      const { text, headers } = await home.send('GET', name)
      const answer = await home.put(name, text, { 'If-Match': headers.etag })
      expect([answer.status, answer.headers.etag], text).toEqual([204, headers.etag])
      expect([await rows(), await log()], text).toEqual(before)

      const earlier = await fields()
      expect((await home.put(name, edited(text, { DTSTAMP: ':20270101T000000Z' }))).status).toBe(204)
      expect(await fields(), text).toEqual(earlier)
    }
  }
})
