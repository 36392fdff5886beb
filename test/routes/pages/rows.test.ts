import { expect, test } from 'vitest'
import { share, startApp } from '../../support/app'
import { followPage } from '../../support/events'
import { elements, everyRow, follow, linkTo, named, rowsOf, textOf } from '../../support/html'
import { addAll, numbered } from '../../support/todos'

const rowText = ({ text }: { text: string }) =>
  textOf({ text: /<li id="todo-.*?<\/li>/s.exec(text)?.[0] ?? '' })

test('a page of fifty everyday todos is under 60 KB', async () => {
  const { me } = await startApp()
  const { id: listId } = await me.addList('Household')
  const titles = [
    'Book the car in for its service',
    'Return the library books',
    'Ring the dentist',
    'Renew the home insurance',
  ]
  for (let index = 0; index < 50; index++) {
    const dueDate = index % 3 === 0 ? null : `2027-01-${10 + (index % 20)}`
    const tags = index % 2 === 0 ? ['errands'] : []
    await me.add({
      title: titles[index % 4],
      listId,
      dueDate,
      tags,
      priority: index % 5 === 0 ? 'high' : null,
    })
  }
  const page = await me.get(`/lists/${listId}`)
  expect(rowsOf(page)).toHaveLength(50)
  expect(Buffer.byteLength(page.text)).toBeLessThan(60_000)
})

test('a row leaves out the day and the tag that its heading names', async () => {
  const { me } = await startApp()
  await me.add({ text: 'Vet tomorrow 9am #pets' })
  expect(rowText(await me.get('/'))).toBe('Vet Tomorrow, 09:00 #pets')
  expect(rowText(await me.get('/upcoming'))).toBe('Vet 09:00 #pets')
  expect(rowText(await me.get('/tags/pets'))).toBe('Vet Tomorrow, 09:00')
})

test('a web address in a title can be followed, and a script cannot', async () => {
  const { me } = await startApp()
  await me.add({ title: 'Read https://example.com/a?b=1, not javascript:alert(1)' })
  const page = await me.get('/')
  expect(linkTo(page, 'example.com')).toBe('https://example.com/a?b=1')
  expect(elements(page, 'a').filter(({ href }) => href.startsWith('javascript'))).toEqual([])
})

test('a time that passes is overdue on the next visit, though nothing has changed', async () => {
  const app = await startApp()
  await app.me.add({ title: 'Stand-up', dueDate: '2026-12-16', dueTime: '10:30' })
  expect(rowText(await app.me.get('/today'))).toBe('Stand-up 10:30')
  app.setClock('2026-12-16T10:31:00Z')
  expect(rowText(await app.me.get('/today'))).toBe('Stand-up Overdue: 10:30')
})

test('away from its list, a subtask names its parent, also when it arrives live', async () => {
  const { me } = await startApp()
  const boiler = await me.add('Boiler')
  const stream = await followPage(me, '/today')
  const ring = await me.add({ title: 'Ring', parentId: boiler.id, dueDate: '2026-12-16' })
  expect(rowText({ text: (await stream.next()).data })).toBe('Ring Subtask of: Boiler')
  for (const path of ['/today', '/search?q=ring'])
    expect(rowText(await me.get(path))).toContain('Subtask of: Boiler')
  const moved = await me.htmx('/upcoming').post(`/todos/${ring.id}/reschedule`, { when: 'tomorrow' })
  expect(rowText(moved)).toBe('Ring Subtask of: Boiler')
})

test('with no script, subtasks unfold, can be ticked there, and fold again', async () => {
  const { me } = await startApp()
  const [boiler] = await addAll(me, ['Boiler', 'Shelf'])
  const [ring] = await addAll(me, ['Ring', 'Clear'], { parentId: boiler.id })
  const [from] = linkTo(await me.get('/'), '0 of 2').split('#')
  expect(rowsOf(await me.get(from))).toEqual(['Boiler', 'Ring', 'Clear', 'Shelf'])

  const ticked = await follow(me, me.post(`/todos/${ring.id}/complete`, { from }))
  expect(rowsOf(ticked)).toEqual(['Boiler', 'Clear', 'Ring', 'Shelf'])
  expect(linkTo(ticked, '1 of 2')).toBe(`/#todo-${boiler.id}`)
  const renamed = await me.htmx(from).post(`/todos/${ring.id}/rename`, { title: 'Phone' })
  expect(rowsOf(renamed)).toEqual(['Boiler', 'Clear', 'Phone'])
})

test('an address cannot unfold the subtasks of a stranger', async () => {
  const app = await startApp()
  const [ana, ben] = [await app.setUp('ana'), await app.addUser('ben')]
  const { id } = await ana.add('Gifts')
  await ana.add({ title: 'Scarf', parentId: id })
  expect(rowsOf(await ben.get(`/?unfolded=${id}.nonsense`))).toEqual([])
})

test('a repeat’s past occurrences are under Completed and in the API, and not in All', async () => {
  const { me } = await startApp()
  await me.add({ text: 'Bins every day' })
  for (const _ of numbered(3))
    await me.post(`/todos/${(await me.todos()).find((todo) => !todo.completed).id}/complete`)
  await addAll(me, numbered(52), { completed: true })
  expect(await everyRow(me, '/')).toEqual(['Bins', ...numbered(52)])
  expect(await everyRow(me, '/?filter=completed')).toEqual(['Bins', 'Bins', 'Bins', ...numbered(52)])
  expect(await me.todos()).toHaveLength(56)
})

test('a shared list shows its members, who a todo is for, and who completed one', async () => {
  const app = await startApp()
  const [ana, ben, cy] = [await app.setUp('ana'), await app.addUser('ben'), await app.addUser('cy')]
  const [home, work] = [await ana.addList('Home'), await ana.addList('Work')]
  await share(ana, home.id, ben, 'editor')
  await share(ana, work.id, cy, 'editor')
  const gate = await ana.add({ text: 'Gate @ben', listId: home.id })
  await ben.post(`/todos/${gate.id}/complete`)

  const page = await ana.get(`/lists/${home.id}`)
  expect(elements(page, 'b').map(({ title }) => title)).toEqual(['ana', 'ben', 'Assigned to ben'])
  expect(textOf(page)).toContain('Completed Gate ben · Today')
  expect(textOf(await ana.get(`/todos/${gate.id}/options`))).toContain('Assign ben ana ben Nobody')
})

test('an empty list has no filters', async () => {
  const { me } = await startApp()
  expect(named(await me.get('/'), 'Filter')).toHaveProperty('hidden')
  expect(named(await me.htmx('/').post('/todos', { title: 'Gate' }), 'Filter')).not.toHaveProperty('hidden')
})

test('taking a repeat’s date away says that the repeat has ended', async () => {
  const { me } = await startApp()
  const { id } = await me.add({ text: 'Bins every day' })
  const page = await follow(me, me.post(`/todos/${id}/reschedule`, { when: 'none' }))
  expect(textOf(page)).toContain('“Bins” has no date, and no longer repeats')
})
