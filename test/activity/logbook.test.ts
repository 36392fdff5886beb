import { expect, test } from 'vitest'
import { PASSWORD, share, startApp } from '../support/app'
import type { Client } from '../support/client'
import { followPage } from '../support/events'
import { linkTo, textOf } from '../support/html'
import { settled } from '../support/jobs'
import { addAll, numbered, UNKNOWN_ID, undoOf } from '../support/todos'
import { edit, logbookLines, startHousehold, tidyAt } from './household'

const logbookOf = async (user: Client) => logbookLines(await user.get('/logbook'))

async function pointsOf(user: Client, { id }) {
  const { json } = await user.api('GET', `/lists/${id}/scoreboard?period=month`)
  return json.map(({ username, completed }) => `${username} ${completed}`)
}

test('the Logbook goes by the reader’s own days, and says who only in a shared list', async () => {
  const { app, ann, ben, cleo, home } = await startHousehold()
  expect(textOf(await ann.get('/logbook'))).toContain('Tick the circle beside a todo')
  await ann.api('PATCH', '/me', { timeZone: 'Asia/Tokyo' })
  app.setClock('2026-12-15T14:59:00Z')
  await ben.add({ title: 'Dishes', listId: home.id, completed: true })
  app.setClock('2026-12-15T15:00:00Z')
  await ann.add({ title: 'Diary', completed: true })
  app.setClock('2026-12-16T10:00:00Z')

  expect(await logbookOf(ann)).toEqual([
    'Today · Wed 16 Dec',
    'Diary 00:00 Inbox',
    'Yesterday · Tue 15 Dec',
    'Dishes 23:59 Home ben',
  ])
  expect(await logbookOf(ben)).toEqual(['Yesterday · Tue 15 Dec', 'Dishes 14:59 Home You'])
  expect(await logbookOf(cleo)).toEqual([])
})

test('More goes through every list with no gap or repeat, even if one instant has many ticks', async () => {
  const { me } = await startApp()
  const lists = [await me.addList('A'), await me.addList('B'), await me.addList('C')]
  const titles = numbered(70)
  for (const [index, title] of titles.entries())
    await me.add({ title, listId: lists[index % 3].id, completed: true })
  const titlesIn = (page) => logbookLines(page).flatMap((line) => /^Todo \d+/.exec(line) ?? [])

  const first = await me.get('/logbook')
  await addAll(me, ['Meanwhile'], { completed: true })
  const more = linkTo(first, 'More') ?? ''
  const [page, part] = [await me.get(more), await me.htmx('/logbook').get(more)]
  expect([...titlesIn(first), ...titlesIn(page)]).toEqual(titles.reverse())
  expect(linkTo(page, 'More')).toBeUndefined()
  expect(logbookLines(page)).toEqual(['Today · Wed 16 Dec', ...logbookLines(part)])

  for (const after of ['soon', `2026-13-45T10:00:00.000Z_${UNKNOWN_ID}`, '%00'])
    expect((await me.get(`/logbook?after=${after}`)).status).toBe(422)
})

test('a title is a link only while its todo can be opened, and a list that is left or deleted goes', async () => {
  const { ann, ben, home, work } = await startHousehold()
  const [kept, moved, deleted] = await addAll(ann, ['Kept', 'Moved', 'Deleted'], {
    listId: home.id,
    completed: true,
  })
  await edit(ann, moved, { listId: work.id })
  await edit(ann, moved, { title: 'Secret' })
  await ann.api('DELETE', `/todos/${deleted.id}`)

  const page = await ben.get('/logbook')
  expect(logbookLines(page).slice(1)).toEqual(
    ['Deleted', 'Moved', 'Kept'].map((it) => `${it} 10:00 Home ann`),
  )
  const links = ['Kept', 'Moved', 'Deleted'].map((title) => linkTo(page, title))
  expect(links).toEqual([`/todos/${kept.id}`, undefined, undefined])
  expect(linkTo(await ann.get('/logbook'), 'Moved')).toBe(`/todos/${moved.id}`)

  await ben.api('DELETE', `/lists/${home.id}/members/${ben.id}`)
  expect(await logbookOf(ben)).toEqual([])
  await ann.api('DELETE', `/lists/${home.id}`)
  expect(await logbookOf(ann)).toEqual([])
})

test('an open Logbook hears of a tick', async () => {
  const { ann, ben, home } = await startHousehold()
  const stream = await followPage(ben, '/logbook')
  await ann.add({ title: 'Dishes', listId: home.id, completed: true })
  expect(await stream.next()).toMatchObject({ name: 'refresh' })
})

test('a tick that is cleared on 1 January still counts on the 31st, when the trash has expired', async () => {
  const { app, ann, ben, home } = await startHousehold()
  app.setClock('2027-01-01T08:00:00Z')
  await ben.add({ title: 'Dishes', listId: home.id, completed: true })
  await settled(ann, ann.post(`/lists/${home.id}/clear-completed`))
  await tidyAt(app, '2027-01-31T09:00:00Z')

  expect(await ann.todos('filter=trash')).toEqual([])
  expect(await pointsOf(ann, home)).toEqual(['ben 1', 'ann 0'])
  expect(await logbookOf(ann)).toEqual(['Fri 1 Jan', 'Dishes 08:00 Home ben'])
})

test('Undo and reopening take a tick back, and undoing that returns it to whoever made it', async () => {
  const { ann, ben, home } = await startHousehold()
  const { id } = await ann.add({ title: 'Dishes', listId: home.id })
  await ben.post(await undoOf(ben, `/todos/${id}/complete`))
  expect([await pointsOf(ann, home), await logbookOf(ann)]).toEqual([['ann 0', 'ben 0'], []])

  await ben.post(`/todos/${id}/complete`)
  const undo = await undoOf(ann, `/lists/${home.id}/reopen-all`)
  expect([await pointsOf(ann, home), await logbookOf(ann)]).toEqual([['ann 0', 'ben 0'], []])
  await ann.post(undo)
  expect(await pointsOf(ann, home)).toEqual(['ben 1', 'ann 0'])
  expect(await logbookOf(ann)).toContain('Dishes 10:00 Home ben')
})

test('emptying the trash warns that it erases from the Logbook, and does', async () => {
  const { ann, ben, home } = await startHousehold()
  const [dishes] = await addAll(ben, ['Dishes', 'Bins'], { listId: home.id, completed: true })
  await ann.api('DELETE', `/todos/${dishes.id}`)
  expect(textOf(await ann.get('/trash'))).toContain('also erases these todos from the Logbook')
  await ann.api('DELETE', '/trash')
  expect(await pointsOf(ann, home)).toEqual(['ben 1', 'ann 0'])
  expect(await logbookOf(ann)).toEqual(['Today · Wed 16 Dec', 'Bins 10:00 Home ben'])
})

test('a deleted account’s ticks stay in a shared list, with no name and no points', async () => {
  const { ann, ben, cleo, work, home } = await startHousehold()
  await cleo.add({ title: 'Report', listId: work.id, completed: true })
  await share(ann, work.id, ben, 'viewer')
  await ben.add({ title: 'Dishes', listId: home.id, completed: true })
  await cleo.post('/settings/delete-account', { password: PASSWORD })

  expect(await pointsOf(ann, work)).toEqual(['ann 0', 'ben 0'])
  await expect
    .poll(() => logbookOf(ann))
    .toEqual(['Today · Wed 16 Dec', 'Dishes 10:00 Home ben', 'Report 10:00 Work'])
})
