import { describe, expect, test } from 'vitest'
import { scheduleRound } from '@/notifications/schedule/round'
import { startApp } from '../support/app'
import { LOOPBACK, startListening } from './listening'

const noon = { dueDate: '2026-12-16', dueTime: '12:00' }

async function alone() {
  const listening = await startListening()
  await listening.listen(listening.me, 'me')
  return listening
}

describe('reminders', () => {
  test('a timed todo reminds once, at its time, in the words of its user', async () => {
    const { me, at, messages } = await alone()
    await me.api('PATCH', '/me', { timeFormat: '12h' })
    await me.add({ title: 'Lunch', ...noon })
    await me.add({ title: 'Untimed', dueDate: '2026-12-17' })
    await me.add({ title: 'Silent', ...noon, reminders: [] })
    expect(await at('2026-12-16T11:59:59Z')).toEqual([])
    expect(await messages('2026-12-16T12:00:00Z')).toMatchObject([
      { title: 'Lunch', message: expect.stringMatching(/^Due today.*12:00.pm$/) },
    ])
    expect(await at('2026-12-17T10:00:00Z')).toEqual([])
  })

  test("a new default moves waiting reminders, and a todo's own stand in its place", async () => {
    const { me, at } = await alone()
    await me.add({ title: 'Lunch', ...noon })
    const reminders = [{ minutesBefore: 60 }, { at: '2026-12-16T20:00' }]
    await me.add({ title: 'Bins', dueDate: '2026-12-17', reminders })
    await at()
    await me.api('PATCH', '/me', { reminderMinutes: 30 })
    expect(await at('2026-12-16T11:30:00Z')).toEqual(['me: Lunch'])
    expect(await at('2026-12-16T19:59:00Z')).toEqual([])
    expect(await at('2026-12-16T20:00:00Z')).toEqual(['me: Bins'])
    expect(await at('2026-12-17T07:59:00Z')).toEqual([])
    expect(await at('2026-12-17T08:00:00Z')).toEqual(['me: Bins'])
  })

  test('members hear by their own clocks, unless they have muted the list or it is assigned', async () => {
    const { at, household } = await startListening()
    const { ann, ben, listId } = await household()
    await ben.api('PATCH', '/me', { timeZone: 'Europe/Berlin' })
    await ann.add({ title: 'Lunch', listId, ...noon })
    expect(await at('2026-12-16T11:00:00Z')).toEqual(['ben: Lunch'])
    expect(await at('2026-12-16T12:00:00Z')).toEqual(['ann: Lunch'])

    await ben.api('PATCH', `/lists/${listId}`, { muted: true })
    await ben.add({ title: 'Tea', listId, ...noon, dueTime: '16:00' })
    await ben.add({ title: 'Cook', listId, ...noon, dueTime: '16:00', assigneeId: ben.id })
    expect(await at('2026-12-16T16:00:00Z')).toEqual(['ann: Tea', 'ben: Cook'])
  })

  test.each(['leaves', 'is disabled'])('a member who %s hears no more', async (how) => {
    const { at, household } = await startListening()
    const { ann, ben, listId } = await household()
    await ann.add({ title: 'Lunch', listId, ...noon })
    await at()
    if (how === 'leaves') await ben.api('DELETE', `/lists/${listId}/members/${ben.id}`)
    else await ann.api('PATCH', `/users/${ben.id}`, { disabled: true })
    expect(await at('2026-12-16T12:00:00Z')).toEqual(['ann: Lunch'])
  })

  test.each([
    ['skips', '2027-03-28', '2027-03-28T01:29:00Z', '2027-03-28T01:30:00Z'],
    ['doubles', '2027-10-31', '2027-10-31T00:29:00Z', '2027-10-31T00:30:00Z'],
  ])('a time that the clocks %s reminds once', async (_, dueDate, before, moment) => {
    const { me, at } = await alone()
    await me.api('PATCH', '/me', { timeZone: 'Europe/Berlin' })
    await me.add({ title: 'Night', dueDate, dueTime: '02:30' })
    expect(await at(before)).toEqual([])
    expect(await at(moment)).toEqual(['me: Night'])
    expect(await at(`${dueDate}T05:00:00Z`)).toEqual([])
  })

  test('a traveller is reminded once: not again going west, and at once of a time skipped going east', async () => {
    const { me, at } = await alone()
    await me.add({ title: 'Lunch', ...noon })
    await me.add({ title: 'Tea', ...noon, dueTime: '16:00' })
    expect(await at('2026-12-16T12:00:00Z')).toEqual(['me: Lunch'])
    await me.api('PATCH', '/me', { timeZone: 'America/New_York' })
    expect(await at('2026-12-16T17:30:00Z')).toEqual([])
    await me.api('PATCH', '/me', { timeZone: 'Asia/Tokyo' })
    expect(await at()).toEqual(['me: Tea'])
  })

  test('nothing comes for the past, or for a todo that is done, trashed or moved', async () => {
    const { me, at, listen } = await startListening()
    await me.add({ title: 'Before the channel', ...noon, dueTime: '10:30' })
    await at('2026-12-16T11:00:00Z')
    await listen(me, 'me')
    const add = (title: string) => me.add({ title, ...noon })
    const [done, trashed, moved] = [await add('Done'), await add('Trashed'), await add('Moved')]
    expect(await at('2026-12-16T11:30:00Z')).toEqual([])
    await me.api('POST', `/todos/${done.id}/complete`)
    await me.api('DELETE', `/todos/${trashed.id}`)
    await me.api('PATCH', `/todos/${moved.id}`, { dueTime: '11:15' })
    expect(await at('2026-12-16T12:05:00Z')).toEqual([])
    await me.api('POST', `/todos/${trashed.id}/restore`)
    await me.api('POST', `/todos/${done.id}/reopen`)
    expect(await at('2026-12-16T12:10:00Z')).toEqual([])
  })

  test('those missed in the last day come as one message at the start, and singly to a webhook', async () => {
    const { app, me, at, hook } = await alone()
    await hook(me, ['reminder'])
    await me.add({ title: 'Too old', ...noon })
    for (const n of [1, 2, 3, 4]) await me.add({ title: `${n}`, dueDate: '2026-12-17', dueTime: `0${n}:00` })
    await app.stop()
    app.setClock('2026-12-17T13:00:00Z')
    await app.start()
    expect(await at()).toEqual([
      'me: 4 reminders',
      'reminder: 1',
      'reminder: 2',
      'reminder: 3',
      'reminder: 4',
    ])
    await app.stop()
    await app.start()
    expect(await at()).toEqual([])
  })

  test('a reminder that is waiting for its channel is dropped once its todo is rescheduled', async () => {
    const { app, me, at } = await alone()
    const { id } = await me.add({ title: 'Moved', ...noon })
    await me.add({ title: 'Kept', ...noon })
    await scheduleRound(app.db, new Date('2026-12-16T12:00:00Z'))
    await me.api('PATCH', `/todos/${id}`, { dueDate: '2026-12-18' })
    expect(await at('2026-12-16T12:00:00Z')).toEqual(['me: Kept'])
  })

  test('a first channel finds every reminder in a long list', async () => {
    const { me, at, listen } = await startListening()
    await Promise.all(Array.from({ length: 210 }, (_, n) => me.add({ title: `Todo ${n}`, ...noon })))
    await at('2026-12-16T11:00:00Z')
    await listen(me, 'me')
    expect(await at('2026-12-16T12:00:00Z')).toEqual(['me: 210 reminders'])
  })

  test('two servers on one database send it once', async () => {
    const { app, me, at } = await alone()
    const other = await startApp({ ...LOOPBACK, DATABASE_URL: app.databaseUrl })
    await me.add({ title: 'Lunch', ...noon })
    for (const server of [app, other]) server.setClock('2026-12-16T12:00:00Z')
    await Promise.all([app.notify(), other.notify()])
    expect(await at()).toEqual(['me: Lunch'])
    await other.stop()
  })
})

describe('snooze', () => {
  test('reminds only the one who asked, an hour later or as chosen, and leaves the todo alone', async () => {
    const { at, household } = await startListening()
    const { ann, ben, listId } = await household()
    const todo = await ann.add({ title: 'Call', listId })
    expect((await ben.post(`/todos/${todo.id}/snooze`)).status).toBe(303)
    await ann.api('POST', `/todos/${todo.id}/snooze`, { minutes: 10 })
    expect(await at('2026-12-16T10:59:00Z')).toEqual(['ann: Call'])
    expect(await at('2026-12-16T11:00:00Z')).toEqual(['ben: Call'])
    expect(await ann.todos()).toEqual([todo])
  })

  test('needs no body, and refuses a bad length or a completed todo', async () => {
    const { me } = await startApp()
    const path = `/todos/${(await me.add('Call')).id}`
    expect((await me.api('POST', `${path}/snooze`)).text).toContain('2026-12-16T11:00:00.000Z')
    expect((await me.api('POST', `${path}/snooze`, { minutes: 0 })).status).toBe(400)
    await me.api('POST', `${path}/complete`)
    expect((await me.api('POST', `${path}/snooze`)).status).toBe(400)
  })
})

test('the morning summary comes once a day, and not for an empty one', async () => {
  const { me, at, messages } = await alone()
  await me.api('PATCH', '/me', { summaryHour: 7 })
  await me.add({ title: 'Bins', dueDate: '2026-12-18' })
  expect(await at('2026-12-17T07:00:00Z')).toEqual([])
  expect(await at('2026-12-18T06:59:00Z')).toEqual([])
  expect(await messages('2026-12-18T07:00:00Z')).toMatchObject([
    { title: '1 todo for today', message: 'Bins' },
  ])
  await me.api('PATCH', '/me', { summaryHour: 8 })
  expect(await at('2026-12-18T09:00:00Z')).toEqual([])
  expect(await at('2026-12-19T08:00:00Z')).toEqual(['me: 1 todo for today'])
})

describe('what others do', () => {
  test('an assignment is told to the assignee, many as one, and never your own', async () => {
    const { at, messages, household } = await startListening()
    const { ann, ben, listId } = await household()
    await ann.add({ title: 'Bins', listId, assigneeId: ben.id })
    await ben.add({ title: 'Mine', listId, assigneeId: ben.id })
    expect(await messages()).toMatchObject([
      { topic: 'ben', title: 'Bins', message: 'ann assigned this to you.' },
    ])
    const { id: parentId } = await ann.add({ title: 'Trip', listId })
    for (const title of ['a', 'b', 'c', 'd']) await ben.add({ title, parentId, assigneeId: ben.id })
    await ann.created(`/todos/${parentId}/duplicate`, {})
    expect(await at()).toEqual(['ben: ann assigned 4 todos to you'])
  })

  test('whoever has the next turn is told', async () => {
    const { at, household } = await startListening()
    const { ben, listId } = await household()
    const chore = { dueDate: '2026-12-16', repeat: 'FREQ=DAILY', rotate: true, assigneeId: ben.id }
    const { id } = await ben.add({ title: 'Dishes', listId, ...chore })
    await ben.api('POST', `/todos/${id}/complete`)
    expect(await at()).toEqual(['ann: Dishes'])
  })

  test("a comment reaches the todo's owner and those it mentions, once each", async () => {
    const { messages, household } = await startListening()
    const { ann, ben, listId } = await household()
    const { id } = await ann.add({ title: 'Bins', listId })
    const comment = async (author: typeof ann, text: string) => {
      await author.created(`/todos/${id}/comments`, { text })
      return (await messages()).map(({ topic, message }) => `${topic}: ${message}`)
    }
    expect(await comment(ben, 'Full')).toEqual(['ann: ben commented: Full'])
    expect(await comment(ben, '@ann look')).toEqual(['ann: ben mentioned you: @ann look'])
    expect(await comment(ann, 'Note to @ann')).toEqual([])
    expect(await comment(ann, 'Thanks @ben')).toEqual(['ben: ann mentioned you: Thanks @ben'])
  })

  test('a webhook hears of changes to todos, your own too', async () => {
    const { me, at, hook } = await startListening()
    const events = ['comment.created', 'todo.completed', 'todo.created', 'todo.deleted', 'todo.updated']
    await hook(me, events)
    const path = `/todos/${(await me.add('Bins')).id}`
    await me.api('PATCH', path, { notes: 'Green' })
    await me.created(`${path}/comments`, { text: 'Full' })
    await me.api('POST', `${path}/complete`)
    await me.api('DELETE', path)
    expect(await at()).toEqual(events.map((event) => `${event}: Bins`))
  })
})
