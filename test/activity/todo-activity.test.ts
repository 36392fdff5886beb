import { expect, test } from 'vitest'
import { startApp } from '../support/app'
import type { Client } from '../support/client'
import { linkTo } from '../support/html'
import { numbered } from '../support/todos'
import { activityLines, completeRepeat, deedsOf, edit, startHousehold, tidyAt } from './household'

const DAILY = { dueDate: '2026-12-16', repeat: 'FREQ=DAILY' }

const activityOf = async (user: Client, { id }) => (await user.api('GET', `/todos/${id}/activity`)).json

async function oneByOne(user: Client, path: string) {
  const { json, headers } = await user.get(path)
  const next = /<(.*)>/.exec(headers.link ?? '')?.[1]
  return [...json, ...(next ? await oneByOne(user, next) : [])]
}

/** Everything that a user can be told of a todo's past. */
async function allToldTo(user: Client, { id }) {
  const paths = [`/todos/${id}`, `/todos/${id}/activity`, `/api/todos/${id}/activity`, '/logbook']
  const answers = await Promise.all(paths.map((path) => user.get(path)))
  expect(answers.map(({ status }) => status)).toEqual([200, 200, 200, 200])
  return answers.map(({ text }) => text).join()
}

test('a todo’s page tells who did what and when, newest first', async () => {
  const { app, ann, ben, home } = await startHousehold()
  const todo = await ann.add('Boiler')
  await edit(ann, todo, { listId: home.id })
  await edit(ben, todo, { title: 'Boiler <b>', dueDate: '2027-01-04', tags: ['gas', 'money'] })
  await edit(ben, todo, { dueDate: '2027-01-08', dueTime: '09:00', tags: ['gas'], order: 7 })
  await edit(ann, todo, { assigneeId: ben.id, priority: 'high', notes: 'Valve' })
  expect(await deedsOf(ann, todo)).toEqual([
    'You assigned it to ben',
    'You gave it high priority',
    'You edited the notes',
    'ben rescheduled it from Mon 4 Jan to Fri 8 Jan, 09:00',
    'ben removed #money',
    'ben renamed it from “Boiler” to “Boiler <b>”',
    'ben scheduled it for Mon 4 Jan',
    'ben added #gas and #money',
    'You moved it from Inbox to Home',
    'You created it',
  ])

  for (const verb of ['complete', 'reopen']) await ben.api('POST', `/todos/${todo.id}/${verb}`)
  await ben.api('DELETE', `/todos/${todo.id}`)
  app.setClock('2026-12-17T08:30:00Z')
  await ann.api('POST', `/todos/${todo.id}/restore`)
  expect(activityLines(await ben.get(`/todos/${todo.id}`)).slice(0, 5)).toEqual([
    'ann restored it · Today, 08:30',
    'You deleted it · Yesterday, 10:00',
    'You reopened it · Yesterday, 10:00',
    'You completed it · Yesterday, 10:00',
    'ann assigned it to you · Yesterday, 10:00',
  ])
})

test('older activity is a link away, and a program can page through all of it', async () => {
  const { me, setClock } = await startApp()
  const todo = await completeRepeat(me, await completeRepeat(me, await me.add({ title: 'Name 0', ...DAILY })))
  for (const [hour, title] of numbered(11, 'Name').entries()) {
    setClock(`2026-12-16T${10 + hour}:00:00Z`)
    await edit(me, todo, { title })
  }

  const page = await me.get(`/todos/${todo.id}`)
  expect(activityLines(page)).toHaveLength(10)
  expect(activityLines(await me.get(linkTo(page, 'Older activity') ?? ''))).toEqual([
    'You renamed it from “Name 0” to “Name 1” · Today, 10:00',
    'Added as the next occurrence · Today, 10:00',
    'You completed an earlier occurrence · Today, 10:00',
    'You completed an earlier occurrence · Today, 10:00',
  ])
  const all = await activityOf(me, todo)
  expect(all[0]).toMatchObject({ type: 'updated', changes: { title: { from: 'Name 10', to: 'Name 11' } } })
  expect(await oneByOne(me, `/api/todos/${todo.id}/activity?limit=1`)).toEqual(all)
  expect((await me.api('GET', `/todos/${todo.id}/activity?after=soon`)).status).toBe(400)
})

test('a run of autosaves is one line, however long it was', async () => {
  const { me } = await startApp()
  const todo = await me.add('Name')
  for (const text of numbered(12, 'Name')) await me.post(`/todos/${todo.id}`, { title: text, notes: text })
  expect(await deedsOf(me, todo)).toEqual([
    'You renamed it from “Name” to “Name 12”',
    'You edited the notes',
    'You created it',
  ])
})

test('a todo that is older than the log still says when it was created and completed', async () => {
  const app = await startApp()
  const todo = await app.me.add({ title: 'Passport', completed: true })
  expect(await deedsOf(app.me, todo)).toEqual(['You completed it', 'You created it'])
  await tidyAt(app, '2028-01-01T10:00:00Z')
  expect(activityLines(await app.me.get(`/todos/${todo.id}`))).toEqual([
    'You completed it · 16 Dec 2026, 10:00',
    'Created · 16 Dec 2026, 10:00',
  ])
})

test('a repeat shows its earlier completions, past a reopened one and after they have expired', async () => {
  const { app, ann, ben, home } = await startHousehold()
  const first = await ann.add({ title: 'Bins', listId: home.id, ...DAILY })
  const second = await completeRepeat(ben, first)
  const third = await completeRepeat(ann, second)
  const fourth = await completeRepeat(ann, third)
  await ann.api('POST', `/todos/${second.id}/reopen`)
  const expected = [
    'Added as the next occurrence',
    'You completed an earlier occurrence',
    'ben completed an earlier occurrence',
  ]
  expect(await deedsOf(ann, fourth)).toEqual(expected)

  await ann.post(`/lists/${home.id}/clear-completed`)
  await tidyAt(app, '2027-02-01T10:00:00Z')
  expect(await ann.todos('filter=trash')).toEqual([])
  expect(await deedsOf(ann, fourth)).toEqual(expected)
})

test('a member learns nothing of what a todo did in a list that they are not in', async () => {
  const { ann, ben, cleo, home, work } = await startHousehold()
  const todo = await cleo.add({ title: 'Secret one', listId: work.id, tags: ['secret'], assigneeId: cleo.id })
  await edit(cleo, todo, { title: 'Secret two', dueDate: '2031-03-03' })
  await edit(cleo, todo, { completed: true })
  await edit(ann, todo, { listId: home.id, title: 'Cake', tags: [], dueDate: null })
  const secrets = new RegExp(`secret|cleo|Work|2031|${work.id}|${cleo.id}`, 'i')
  const hidden = async () =>
    expect((await allToldTo(ben, todo)).replaceAll(/worker/gi, '')).not.toMatch(secrets)
  await hidden()
  expect(await activityOf(ben, todo)).toMatchObject([
    { type: 'updated', changes: { listId: { to: home.id } } },
  ])
  expect((await cleo.api('GET', `/todos/${todo.id}/activity`)).status).toBe(404)

  await edit(ann, todo, { listId: work.id, title: 'Secret three' })
  await edit(cleo, todo, { completed: false })
  expect(await allToldTo(cleo, todo)).not.toMatch(new RegExp(`Cake|Home|\\bben\\b|${home.id}`))
  await edit(ann, todo, { listId: home.id, title: 'Cake' })
  await hidden()
  expect(await activityOf(ben, todo)).toHaveLength(2)
  expect(await deedsOf(ann, todo)).toContain('cleo created it')
})

test('a subtask that moves with its parent, or a todo older than the log, brings no past along', async () => {
  const { app, ann, ben, home } = await startHousehold()
  const old = await ann.add('Party')
  await app.db.write(({ orm, tables }) => orm.delete(tables.changes))
  const subtask = await ann.add({ title: 'Secret', parentId: old.id })
  await edit(ann, subtask, { title: 'Cake' })
  await edit(ann, old, { listId: home.id })
  for (const todo of [old, subtask]) expect(await deedsOf(ben, todo)).toEqual(['ann moved it to Home'])
  expect(await deedsOf(ann, old)).toEqual(['You moved it from Inbox to Home', 'Created'])
})

test('of a series that has been in other lists, a member sees only the completions in theirs', async () => {
  const { ann, ben, cleo, home, work } = await startHousehold()
  const first = await ann.add({ title: 'Plants', listId: home.id, ...DAILY })
  const second = await completeRepeat(ben, first)
  await edit(ann, second, { listId: work.id, title: 'Secret' })
  const third = await completeRepeat(cleo, second)
  await edit(ann, third, { listId: home.id, title: 'Plants' })

  expect(await deedsOf(ben, third)).toEqual([
    'ann moved it to Home',
    'ann renamed it to “Plants”',
    'You completed an earlier occurrence',
  ])
  const paged = await oneByOne(ben, `/api/todos/${third.id}/activity?limit=1`)
  expect(paged.map(({ todoId }) => todoId)).toEqual([third.id, first.id])
  expect(await allToldTo(ben, third)).not.toMatch(new RegExp(`Secret|cleo|${cleo.id}|${second.id}`))
  expect(await deedsOf(ann, third)).toContain('cleo completed an earlier occurrence')
})

test('someone who takes a todo on is not named twice', async () => {
  const { ann, ben, home } = await startHousehold()
  const todo = await ann.add({ title: 'Bins', listId: home.id })
  await edit(ben, todo, { assigneeId: ben.id })
  expect(await deedsOf(ann, todo)).toContain('ben assigned it to themselves')
  expect(await deedsOf(ben, todo)).toContain('You assigned it to yourself')
})

test('someone who has left is no longer named', async () => {
  const { ann, ben, home } = await startHousehold()
  const todo = await ben.add({ title: 'Bins', listId: home.id })
  await edit(ann, todo, { assigneeId: ben.id })
  await ann.api('DELETE', `/lists/${home.id}/members/${ben.id}`)
  expect((await deedsOf(ann, todo)).slice(-2)).toEqual([
    'You assigned it to a former member',
    'Someone created it',
  ])
  expect(await allToldTo(ann, todo)).not.toMatch(/\bben\b/)
})
