import { expect, test } from 'vitest'
import { share, startApp } from '../../support/app'
import { followPage } from '../../support/events'
import { numbered } from '../../support/todos'

const sidebarOf = ({ text }) => /<nav class="sidebar".*?<\/nav>/s.exec(text)?.[0] ?? ''
const countsIn = (html: string) =>
  Object.fromEntries(
    [...html.matchAll(/id="count-([^"]+)" class="count">(\d*)/g)].map((match) => match.slice(1)),
  )
const tick = async (me, { id }, verb = 'complete') => (await me.htmx().post(`/todos/${id}/${verb}`)).text

test('a long sidebar is folded, and still shows the list that is open', async () => {
  const { me } = await startApp()
  const lists = []
  for (const name of numbered(23, 'Shelf')) lists.push(await me.addList(name))
  const sidebar = sidebarOf(await me.get(`/lists/${lists[22].id}?filter=active`))
  for (const shown of ['Shelf 20', 'Shelf 23', 'All lists', 'Trash', 'Settings'])
    expect(sidebar).toContain(shown)
  expect(sidebar).not.toContain('Shelf 21')
  expect((await me.get('/lists')).text).toContain('Shelf 21')

  const added = await me
    .htmx(`/lists/${lists[22].id}`)
    .post('/todos', { title: 'Dust', listId: lists[22].id })
  expect(countsIn(added.text)).toEqual({ [lists[22].id]: '1' })
})

test('a tick sends the counts that it moved and no others, to its page and to open ones', async () => {
  const { me } = await startApp()
  await me.add({ title: 'Other', tags: ['home', 'work'] })
  const todo = await me.add({ text: 'Sweep today #home' })
  const stream = await followPage(me, '/today')
  const moved = { [todo.listId]: '1', today: '', 'tag-home': '1' }
  expect(countsIn(await tick(me, todo))).toEqual(moved)
  expect(countsIn((await stream.next()).data)).toEqual(moved)
})

test('a tag that goes or comes changes the sidebar, unless it is folded away', async () => {
  const { me } = await startApp()
  await me.add({ title: 'Many', tags: numbered(21, 'm') })
  const [first, last] = [await me.add({ text: 'First #a' }), await me.add({ text: 'Last #z' })]
  expect(await tick(me, last)).not.toContain('tag-links')
  const gone = await tick(me, first)
  expect(gone).not.toContain('count-tag-a')
  expect(Object.keys(countsIn(gone))).toEqual(
    Object.keys(countsIn(sidebarOf(await me.get('/')))).filter((id) => id !== 'today'),
  )
  expect(countsIn(await tick(me, first, 'reopen'))).toMatchObject({ 'tag-a': '1' })
})

test('more tags than an event can name still reach an open page as counts', async () => {
  const { me } = await startApp()
  const stream = await followPage(me, '/')
  await me.add({ title: 'Long', tags: ['a', ...numbered(49, '語'.repeat(90))] })
  expect(countsIn((await stream.next()).data)).toMatchObject({ 'tag-a': '1' })
})

test('a member is not told a tag that was given in a list they are not in', async () => {
  const app = await startApp()
  const [me, guest] = [await app.setUp(), await app.addUser('guest')]
  const list = await me.addList('Shared')
  await share(me, list.id, guest)
  await me.add({ text: 'Cake #surprise' })
  const todo = await me.add({ title: 'Gift', listId: list.id })
  const stream = await followPage(guest, '/')
  await me.api('PATCH', `/todos/${todo.id}`, { listId: 'inbox', tags: ['surprise'] })
  expect(countsIn((await stream.next()).data)).toEqual({ [list.id]: '' })
})
