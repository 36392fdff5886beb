import { describe, expect, test } from 'vitest'
import { startApp, withToken } from '../../support/app'
import { follow, followPage, followSocket } from '../../support/events'
import { startHousehold } from '../accounts/household'

describe.each([
  ['SSE', follow],
  ['a WebSocket', followSocket],
])('over %s', (_, open) => {
  test('a program hears another member’s changes, and nothing of their other lists', async () => {
    const { ann, ben, chores } = await startHousehold()
    const heard = await open(await withToken(ben, 'read'))
    const secret = await ann.add({ title: 'Secret', tags: ['secret'] })
    const todo = await ann.add({ title: 'Dishes', notes: 'Two\nlines', listId: chores.id })
    const edit = async (fields) => (await ann.api('PATCH', `/todos/${todo.id}`, fields)).json
    expect(await heard.nextJson()).toEqual({ type: 'created', listId: chores.id, todo })
    const completed = await edit({ completed: true })
    expect(await heard.nextJson()).toEqual({ type: 'updated', listId: chores.id, todo: completed })

    await edit({ title: 'Secret now', parentId: secret.id })
    expect(await heard.nextJson()).toEqual({ type: 'deleted', listId: chores.id, todo: { id: todo.id } })
    await edit({ title: 'Dishes', listId: chores.id })
    expect(await heard.nextJson()).toMatchObject({ type: 'created', todo: { id: todo.id, parentId: null } })
    await ann.api('DELETE', `/todos/${todo.id}`)
    expect(await heard.nextJson()).toMatchObject({
      type: 'deleted',
      listId: chores.id,
      todo: { id: todo.id },
    })
    expect(heard.text).not.toMatch(new RegExp(`secret|${secret.id}|${secret.listId}`, 'i'))
  })

  test('a bulk change is one event', async () => {
    const { me } = await startApp()
    const [{ listId }] = await Promise.all(Array.from({ length: 21 }, () => me.add('One of many')))
    const heard = await open(me)
    await me.post('/lists/inbox/complete-all')
    await me.add('Afterwards')
    expect(await heard.nextJson()).toEqual({ type: 'list', listId, todo: null })
    expect(await heard.nextJson()).toMatchObject({ todo: { title: 'Afterwards' } })
  })
})

test('a page gets rows and counts as HTML, for its own view and its own user', async () => {
  const { ann, ben, chores } = await startHousehold()
  const [list, today, inbox] = await Promise.all(
    [`/lists/${chores.id}`, '/today', '/'].map((page) => followPage(ben, page)),
  )
  expect(list.headers).toMatchObject({ 'content-type': 'text/event-stream', 'x-accel-buffering': 'no' })
  await ann.add({ title: 'Secret', tags: ['secret'], dueDate: '2026-12-16' })
  const todo = await ann.add({ title: '<b>Dishes</b>', listId: chores.id })

  const { data } = await list.next()
  expect(data).toContain('&lt;b&gt;Dishes&lt;/b&gt;')
  expect(data).toContain('0 of 1')
  expect((await today.next()).data).not.toContain('Dishes')
  expect((await inbox.next()).data).toContain(`count-${chores.id}`)
  await ann.api('PATCH', `/todos/${todo.id}`, { dueDate: '2026-12-16' })
  await list.next()
  expect((await today.next()).data).toContain('Dishes')

  const moved = (await ann.api('PATCH', `/todos/${todo.id}`, { title: 'Secret now', listId: 'inbox' })).json
  expect((await list.next()).data).toContain(todo.id)
  expect((await today.next()).data).toContain(todo.id)
  expect(list.text + today.text + inbox.text).not.toMatch(new RegExp(`secret|${moved.listId}`, 'i'))
})

test('the scoreboard, a todo’s own page and a renamed list are told to refresh', async () => {
  const { ann, ben, chores } = await startHousehold()
  const todo = await ann.add({ title: 'Dishes', listId: chores.id })
  const pages = [`/lists/${chores.id}/scoreboard`, `/todos/${todo.id}`, `/lists/${chores.id}`]
  const [scoreboard, details, list] = await Promise.all(pages.map((page) => followPage(ben, page)))
  await ann.api('POST', `/todos/${todo.id}/complete`)
  const events = [await scoreboard.next(), await details.next(), await list.next()]
  expect(events.map(({ name }) => name)).toEqual(['refresh', 'refresh', 'message'])
  await ann.api('PATCH', `/lists/${chores.id}`, { name: 'Jobs' })
  expect((await list.next()).name).toBe('refresh')
})

test('a page that missed a change or a midnight is told to refresh, and one that missed none is not', async () => {
  const app = await startApp()
  const { me } = app
  const stamp = async () => /data-as-of="([^"]+)"/.exec((await me.get('/')).text)?.[1]
  const first = await stamp()
  const current = await followPage(me, '/', first)
  await me.get('/api/me')
  await me.add('Milk')
  expect((await current.next()).data).toContain('Milk')

  await app.stop()
  await current.closed()
  await app.start()
  expect((await (await followPage(me, '/', first)).next()).name).toBe('refresh')
  const yesterday = await stamp()
  app.setClock('2026-12-17T00:00:00Z')
  expect((await (await followPage(me, '/', yesterday)).next()).name).toBe('refresh')
})

test('a stream for a page that makes no sense or is someone else’s shows nothing, and harms nobody', async () => {
  const { app, ann, chores } = await startHousehold()
  const cat = await app.addUser('cat')
  const odd = [`/lists/${chores.id}`, '/tags/%ff%00', '/search?q=Dishes', '"><script>', '', '//']
  const streams = await Promise.all(odd.map((page) => followPage(cat, page)))
  const mine = await follow(cat, '/events')
  await ann.add({ title: 'Dishes', listId: chores.id })
  await cat.add({ title: 'Own', tags: ['own'] })
  expect((await mine.next()).data).toContain('Own')
  for (const stream of streams) expect((await stream.next()).data).not.toMatch(/Dishes|Chores|<script/)
})
