import ICAL from 'ical.js'
import { expect, test } from 'vitest'
import { share, startApp } from '../support/app'
import type { Client } from '../support/client'

async function newFeed(user: Client, listId = '') {
  const { text } = await user.post('/settings/feeds', { listId })
  return new URL(/id="secret-value"[^>]* value="([^"]+)"/.exec(text)?.[1] ?? '').pathname
}

/** Reads it as a calendar would, with no cookie and with another parser than ours. */
async function eventsAt(app, path: string) {
  const { text } = await app.visitor().get(path)
  return new ICAL.Component(ICAL.parse(text)).getAllSubcomponents('vevent').map((component) => {
    const { uid, summary, description, startDate, endDate } = new ICAL.Event(component)
    return { uid, summary, description, start: `${startDate}`, end: `${endDate}` }
  })
}

const titlesAt = async (app, path: string) => (await eventsAt(app, path)).map(({ summary }) => summary).sort()

test('a calendar shows open todos with a date: all day, or at their time in the user’s zone', async () => {
  const app = await startApp()
  const { me } = app
  await me.api('PATCH', '/me', { timeZone: 'America/New_York' })
  const notes = `One, two; three\nEND:VEVENT\n${'ü'.repeat(90)}`
  await me.add({ title: 'Party', dueDate: '2026-12-31', notes })
  await me.add({ title: 'Call', dueDate: '2027-01-05', dueTime: '23:45' })
  await me.add({ title: 'Some day' })
  await me.api('POST', `/todos/${(await me.add({ title: 'Done', dueDate: '2027-01-01' })).id}/complete`)
  await me.api('DELETE', `/todos/${(await me.add({ title: 'Gone', dueDate: '2027-01-01' })).id}`)
  const feed = await newFeed(me)

  expect(feed).toMatch(/^\/feeds\/[\w-]{43}\.ics$/)
  expect((await app.visitor().get(feed)).headers['content-type']).toBe('text/calendar; charset=utf-8')
  expect(await eventsAt(app, feed)).toMatchObject([
    { summary: 'Party', start: '2026-12-31', end: '2027-01-01', description: notes },
    { summary: 'Call', start: '2027-01-06T04:45:00Z', end: '2027-01-06T05:15:00Z' },
  ])
})

test('a repeat shows on each coming date, at the same hour after the clocks change', async () => {
  const app = await startApp()
  await app.me.api('PATCH', '/me', { timeZone: 'Europe/Berlin' })
  await app.me.add({ title: 'Bins', dueDate: '2027-03-15', dueTime: '09:00', repeat: 'FREQ=WEEKLY;COUNT=3' })
  const events = await eventsAt(app, await newFeed(app.me))

  expect(events.map(({ start }) => start)).toEqual([
    '2027-03-15T08:00:00Z',
    '2027-03-22T08:00:00Z',
    '2027-03-29T07:00:00Z',
  ])
  expect(new Set(events.map(({ uid }) => uid)).size).toBe(3)
})

test('an event keeps its UID when its todo is renamed and rescheduled', async () => {
  const app = await startApp()
  const todo = await app.me.add({ title: 'Vet', dueDate: '2027-01-05' })
  const feed = await newFeed(app.me)
  const [{ uid }] = await eventsAt(app, feed)
  await app.me.api('PATCH', `/todos/${todo.id}`, { title: 'Dentist', dueDate: '2027-02-01' })

  expect(await eventsAt(app, feed)).toMatchObject([{ uid, summary: 'Dentist', start: '2027-02-01' }])
})

test('a long list comes whole, with each todo once', async () => {
  const app = await startApp()
  const titles = Array.from({ length: 130 }, (_, index) => `Todo ${index}`).sort()
  await Promise.all(titles.map((title) => app.me.add({ title, dueDate: '2027-01-05' })))

  expect(await titlesAt(app, await newFeed(app.me))).toEqual(titles)
})

test('a link is shown once, is neither stored nor logged, opens nothing else, and can be revoked', async () => {
  const app = await startApp()
  const me = await app.setUp()
  const feed = await newFeed(me)
  const secret = feed.slice('/feeds/'.length, -'.ics'.length)
  expect((await app.visitor().get(feed)).status).toBe(200)
  const { text } = await me.get('/settings/feeds')
  const stored = await app.db.read.orm.select().from(app.db.read.tables.credentials)

  expect(text + JSON.stringify(stored) + app.logs.join()).not.toContain(secret)
  expect((await app.visitor({ Authorization: `Bearer ${secret}` }).api('GET', '/todos')).status).toBe(401)
  await me.post(/\/settings\/credentials\/[\w-]+\/revoke/.exec(text)?.[0] ?? '')
  expect((await app.visitor().get(feed)).status).toBe(404)
})

test('a link shows one list or all, and ends with its user’s access', async () => {
  const app = await startApp()
  const ann = await app.setUp()
  const ben = await app.addUser('ben')
  const list = await ann.addList('Garden')
  await ann.add({ title: 'Mow', dueDate: '2027-01-05', listId: list.id })
  await ann.add({ title: 'Private', dueDate: '2027-01-05' })
  await ben.add({ title: 'Own', dueDate: '2027-01-05' })
  expect((await ben.post('/settings/feeds', { listId: list.id })).status).toBe(404)
  await share(ann, list.id, ben, 'viewer')
  const [one, all] = [await newFeed(ben, list.id), await newFeed(ben)]
  expect(await titlesAt(app, one)).toEqual(['Mow'])
  expect(await titlesAt(app, all)).toEqual(['Mow', 'Own'])

  await ann.api('DELETE', `/lists/${list.id}/members/${ben.id}`)
  expect(await titlesAt(app, all)).toEqual(['Own'])
  await share(ann, list.id, ben, 'viewer')
  expect((await app.visitor().get(one)).status).toBe(404)

  await ann.api('PATCH', `/users/${ben.id}`, { disabled: true })
  expect((await app.visitor().get(all)).status).toBe(404)
})

test('a list’s link rests while the list is in the trash', async () => {
  const app = await startApp()
  const list = await app.me.addList('Garden')
  const feed = await newFeed(app.me, list.id)
  await app.me.api('DELETE', `/lists/${list.id}`)
  expect((await app.visitor().get(feed)).status).toBe(404)
  await app.me.api('POST', `/lists/${list.id}/restore`)
  expect((await app.visitor().get(feed)).status).toBe(200)
})
