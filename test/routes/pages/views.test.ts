import { expect, test } from 'vitest'
import { startApp } from '../../support/app'
import { actionOf, errorAbout, follow, linkTo, named, rowsOf, textOf } from '../../support/html'
import { addAll, reread, undoOf } from '../../support/todos'

test('a user creates, renames, reorders and deletes lists, and can take the deletion back', async () => {
  const { me } = await startApp()
  const names = async () => (await me.api('GET', '/lists')).json.map(({ name }) => name)
  const path = (await me.post('/lists/new', { name: ' Garden ' })).headers.location
  await me.post('/lists/new', { name: 'Shed' })
  await me.post('/todos', { title: 'Rake today', from: path })
  await me.post(`${path}/rename`, { name: 'Yard' })
  for (const direction of ['down', 'down']) await me.post(`${path}/move`, { direction })
  expect(await names()).toEqual(['Inbox', 'Shed', 'Yard'])
  expect(linkTo(await me.get('/'), 'Yard 1')).toBe(path)

  const undo = await undoOf(me, `${path}/delete`)
  expect([await names(), await me.todos()]).toEqual([['Inbox', 'Shed'], []])
  expect(linkTo(await me.get('/'), 'Today')).toBe('/today')
  expect(textOf(await me.get('/trash'))).toContain('Yard')
  const restored = await follow(me, me.post(undo))
  expect([rowsOf(restored), linkTo(restored, 'Today 1')]).toEqual([['Rake'], '/today'])
})

test('a list needs a name, and the Inbox stays', async () => {
  const { me } = await startApp()
  const refused = await me.post('/lists/new', { name: ' ' })
  expect([refused.status, errorAbout(refused, 'name')]).toEqual([422, 'Type a name.'])
  expect((await me.post('/lists/inbox/delete')).status).toBe(403)
  expect((await me.post('/lists/inbox/rename', { name: 'Outbox' })).status).toBe(403)
})

test('a list can be sorted by due date or priority, and keeps its own order meanwhile', async () => {
  const { me } = await startApp()
  await me.add('Plain')
  await me.add({ title: 'All day', dueDate: '2027-01-01', priority: 'high' })
  await me.add({ title: 'At nine', dueDate: '2027-01-01', dueTime: '09:00', priority: 'low' })
  const sorted = async (sort: string) => rowsOf(await follow(me, me.post('/lists/inbox/sort', { sort })))
  expect(await sorted('due')).toEqual(['At nine', 'All day', 'Plain'])
  expect(await sorted('priority')).toEqual(['All day', 'At nine', 'Plain'])
  expect(await sorted('manual')).toEqual(['Plain', 'All day', 'At nine'])
})

test('Today has the overdue first and can move them to today, and Upcoming goes by day', async () => {
  const { me } = await startApp()
  await me.add({ title: 'Later', dueDate: '2026-12-25' })
  await me.add({ title: 'Soon', dueDate: '2026-12-17', dueTime: '00:00' })
  await me.add({ title: 'Now', dueDate: '2026-12-16' })
  await me.add({ title: 'Finished', dueDate: '2026-12-01', completed: true })
  const late = await me.add({ title: 'Late', dueDate: '2026-12-01', dueTime: '08:30' })
  const today = await me.get('/today')
  expect(rowsOf(today)).toEqual(['Late', 'Now'])
  expect(textOf(await me.get('/upcoming'))).toMatch(/Thu 17 Dec Soon .*Fri 25 Dec Later/)

  const caughtUp = await me.post(actionOf(today, 'Move all to today'), { from: '/today' })
  expect(caughtUp.headers.location).toBe('/today')
  expect(await reread(me, late)).toMatchObject({ dueDate: '2026-12-16', dueTime: '08:30' })
  expect(await me.todos('filter=completed')).toMatchObject([{ dueDate: '2026-12-01' }])
})

test('a todo added from Today or a tag gets that date or tag, unless it names its own date', async () => {
  const { me } = await startApp()
  await me.post('/todos', { title: 'Rake', from: '/today' })
  await me.htmx('/today').post('/todos', { title: 'Sweep tomorrow' })
  await me.htmx('/tags/Gr%C3%BCn').post('/todos', { title: 'Weed #soon' })
  await me.htmx('/lists/new').post('/todos', { title: 'Dig' })
  expect(await me.todos()).toMatchObject([
    { title: 'Rake', dueDate: '2026-12-16' },
    { title: 'Sweep', dueDate: '2026-12-17' },
    { title: 'Weed', tags: ['grün', 'soon'] },
    { title: 'Dig', dueDate: null, tags: [] },
  ])
})

test('every tag has a page that its link reaches, with its own todos only', async () => {
  const { me } = await startApp()
  const tags = [
    'a',
    'ab',
    'a_',
    'a%',
    '%41',
    'a/b',
    'a?b#c',
    'a\\b',
    '牛奶',
    '__proto__',
    'a!',
    '../x',
    'c++',
  ]
  for (const tag of tags) await me.add({ title: `For ${tag}`, tags: [tag] })
  const inbox = await me.get('/')
  for (const tag of tags) {
    expect(rowsOf(await me.get(linkTo(inbox, `#${tag}`)))).toEqual([`For ${tag}`])
    expect(await me.titles(`tag=${encodeURIComponent(tag)}`)).toEqual([`For ${tag}`])
  }
})

test('the trash gives back a todo, and emptying it destroys only what is in it', async () => {
  const { me } = await startApp()
  const [rake, sweep] = await addAll(me, ['Rake', 'Sweep', 'Dig'])
  const list = await me.addList('Shed')
  await me.post('/todos/bulk', { do: 'delete', ids: [rake.id, sweep.id] })
  await me.post(`/lists/${list.id}/delete`)
  expect(named(await me.get('/trash'), 'Restore Rake')).toBeDefined()
  await me.post(`/todos/${rake.id}/restore`)
  await me.post('/trash/empty')
  expect([await me.titles(), await me.titles('filter=trash')]).toEqual([['Rake', 'Dig'], []])
  expect((await me.post(`/todos/${sweep.id}/restore`)).status).toBe(404)
  expect((await me.post(`/lists/${list.id}/restore`)).status).toBe(404)
})

test('search ignores case and accents in any script, and has no special characters', async () => {
  const { me } = await startApp()
  const found = {
    молоко: 'Купить Молоко',
    CAFE: 'Café Größe',
    grosse: 'Café Größe',
    牛奶: '明天去买牛奶吧',
    οδοσ: 'ΟΔΌΣ',
    "don't": 'Don’t wait',
    '50%': 'Save 50% now',
    a_b: 'Rename a_b',
    '"': 'The 5" nail',
    '\\': 'Open C:\\temp',
    'now save': 'Save 50% now',
  }
  await addAll(me, [...new Set(Object.values(found)), 'Save 500', 'Rename axb'])
  for (const [q, title] of Object.entries(found)) {
    expect(rowsOf(await me.get(`/search?q=${encodeURIComponent(q)}`))).toEqual([title])
    expect(await me.titles(`q=${encodeURIComponent(q)}`)).toEqual([title])
  }
  expect((await me.get('/search?q=cafe')).text).toContain('<mark>Café</mark>')
  expect(rowsOf(await me.get('/search?q=+'))).toEqual([])
})

test('search covers the notes and tags of every list, and not the trash', async () => {
  const { me } = await startApp()
  const list = await me.addList('Shed')
  await me.add({ title: 'Noted', notes: 'Buy more Twine', listId: list.id })
  await me.add({ title: 'Tagged', tags: ['twine'], order: 5 })
  await me.api('DELETE', `/todos/${(await me.add('Twine')).id}`)
  const page = await me.get('/search?q=twine')
  expect(rowsOf(page)).toEqual(['Noted', 'Tagged'])
  expect(page.text).toContain('Buy more <mark>Twine</mark>')
})
