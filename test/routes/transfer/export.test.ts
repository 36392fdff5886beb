import { text as streamedText } from 'node:stream/consumers'
import fc from 'fast-check'
import { expect, test, vi } from 'vitest'
import { localUser } from '@/accounts/identify'
import { SORTS } from '@/model/list'
import { PRIORITIES } from '@/model/todo/todo'
import { existingTodos } from '@/transfer/existing-todos'
import { exportTodos } from '@/transfer/export/export'
import { NOW, startApp } from '../../support/app'
import type { Client } from '../../support/client'
import { exported, importInto, listsOf, numbered, undo } from '../../transfer/requests'

// Test files share their modules, and those loaded by an earlier one would not see the mock.
vi.hoisted(() => vi.resetModules())
vi.mock('@/transfer/existing-todos', { spy: true })

const text = fc.oneof(fc.constantFrom('=1+1', '"a",\nb', '牛奶 🙂', ' x '), fc.string({ unit: 'binary' }))
const schedule = fc.constantFrom(
  {},
  { dueDate: '2027-01-31', dueTime: '09:30' },
  { dueDate: '2027-01-31', repeat: 'FREQ=MONTHLY' },
  { dueDate: '2026-12-01', repeat: 'FREQ=WEEKLY;BYDAY=MO,FR', repeatFrom: 'completion' },
)
const sketch = fc.record({
  lists: fc.array(
    fc.record({
      name: fc.constantFrom('Home', 'home', 'Inbox', 'Ünï 🙂'),
      sort: fc.constantFrom(...SORTS),
      isDeleted: fc.boolean(),
    }),
    { maxLength: 4 },
  ),
  todos: fc.array(
    fc.record({
      fields: fc.record({
        title: text.map((title) => `${title}.`),
        notes: text,
        priority: fc.constantFrom(null, ...PRIORITIES),
        tags: fc.array(text, { maxLength: 3 }),
        order: fc.constantFrom(undefined, 1, -2.5, 1e9),
      }),
      schedule,
      place: fc.nat(),
      fate: fc.constantFrom('open', 'open', 'completed', 'deleted'),
    }),
    { minLength: 4, maxLength: 14 },
  ),
})

async function build(client: Client, { lists, todos }) {
  const places: object[] = [{ listId: 'inbox' }]
  const fates: [string, string][] = []
  for (const { name, sort, isDeleted } of lists) {
    const { id } = await client.created('/lists', { name, sort })
    places.push({ listId: id })
    if (isDeleted) fates.push(['DELETE', `/lists/${id}`])
  }
  for (const [index, { fields, schedule, place, fate }] of todos.entries()) {
    const { id } = await client.add({ ...fields, ...schedule, ...places[place % places.length] })
    if (index < 5) places.push({ parentId: id })
    if (fate === 'completed') fates.unshift(['POST', `/todos/${id}/complete`])
    if (fate === 'deleted') fates.unshift(['DELETE', `/todos/${id}`])
  }
  for (const [method, path] of fates) await client.api(method, path)
}

/** Numbers the ids as they first appear, which keeps every link between them. */
async function everything(client: Client) {
  const ids: string[] = []
  const numbered = (await exported(client)).replace(/[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}/g, (id) =>
    String(ids.includes(id) ? ids.indexOf(id) : ids.push(id) - 1),
  )
  const { lists, todos } = JSON.parse(numbered.replace(/,"completer":"\w+"/g, ''))
  const counts = (await listsOf(client)).map(({ active, completed }) => [active, completed])
  return {
    lists,
    todos,
    counts,
    tags: (await client.api('GET', '/tags')).json,
    titles: await client.titles(),
  }
}

test('JSON brings the same todos to an empty account, on this server and on another', async () => {
  const [here, there] = [await startApp(), await startApp()]
  await Promise.all([here.setUp(), there.setUp()])
  there.setClock('2026-12-20T08:00:00.000Z')
  let runs = 0
  const holds = async (account) => {
    runs += 1
    const source = await here.addUser(`from${runs}`)
    await build(source, account)
    const [file, expected] = [await exported(source), await everything(source)]
    for (const target of [await here.addUser(`to${runs}`), await there.addUser(`from${runs}`)]) {
      const { id } = (await importInto(target, file)).json
      expect(await everything(target)).toEqual(expected)
      expect((await importInto(target, file)).json).toMatchObject({ imported: 0, newLists: 0 })
      await undo(target, id)
      expect(await everything(target)).toMatchObject({
        lists: [{ inbox: true }],
        todos: [],
        counts: [[0, 0]],
      })
    }
    expect((await importInto(source, file)).json).toMatchObject({ imported: 0, newLists: 0 })
  }
  await fc.assert(fc.asyncProperty(sketch, holds), { seed: 20270131, numRuns: 12, endOnFailure: true })
}, 180_000)

test('who a todo is assigned to and who completed it carry over by name', async () => {
  const [here, there] = [await (await startApp()).setUp('ana'), await (await startApp()).setUp('Ana')]
  await here.add({ title: 'Mine', completed: true, assigneeId: (await here.api('GET', '/me')).json.id })
  await importInto(there, await exported(here))
  expect(JSON.parse(await exported(there)).todos).toMatchObject([{ assignee: 'Ana', completer: 'Ana' }])
})

test('one list downloads under its own name, with subtasks after their parents', async () => {
  const { me } = await startApp()
  const { id: listId } = await me.addList('Café "牛奶"')
  const first = await me.add({ title: 'First', listId })
  await me.add({ title: 'Second', listId })
  await me.add({ title: 'Below', parentId: first.id })
  await me.add('Elsewhere')

  const { headers, text } = await me.get(`/settings/export?format=csv&listId=${listId}`)
  expect(text.match(/^\w+/gm)).toEqual(['First', 'Below', 'Second'])
  expect(headers['content-type']).toBe('text/csv; charset=utf-8')
  expect(headers['content-disposition']).toBe(
    `attachment; filename="tickbox-cafe-_-2026-12-16.csv"; filename*=UTF-8''tickbox-cafe-%E7%89%9B%E5%A5%B6-2026-12-16.csv`,
  )
})

test("someone else's list and an unknown format are refused", async () => {
  const app = await startApp()
  const { id } = await (await app.setUp('ana')).addList('Private')
  const ben = await app.addUser('ben')
  expect((await ben.api('GET', `/export?listId=${id}`)).status).toBe(404)
  expect((await ben.api('GET', '/export?format=pdf')).status).toBe(400)
  expect(await exported(ben, 'listId=')).not.toContain('Private')
})

test('todos that move during an export are neither lost nor doubled', async () => {
  const { me, db } = await startApp()
  await importInto(me, numbered(1200))
  const all = JSON.parse(await exported(me)).todos
  const { pieces } = await exportTodos(await localUser(db, new Date(NOW)), 'json')

  let file = ''
  for await (const piece of pieces) {
    file += piece
    if (!piece.includes(all[0].id)) continue
    await me.api('PATCH', `/todos/${all[0].id}`, { order: 5000 })
    await me.api('PATCH', `/todos/${all[1100].id}`, { order: -1 })
    await me.api('PATCH', `/todos/${all[1101].id}`, { listId: (await me.addList('New')).id })
  }
  expect(JSON.parse(file).todos).toEqual(all)
})

test('nor is a todo that moves to an earlier list just as the export begins', async () => {
  const { me, db } = await startApp()
  const moved = await me.add({ title: 'Moved', listId: (await me.addList('Later')).id })
  const actor = await localUser(db, new Date(NOW))
  vi.mocked(existingTodos).mockImplementationOnce(async (reader, [inbox, later]) => {
    const early = await existingTodos(reader, [inbox])
    await me.api('PATCH', `/todos/${moved.id}`, { listId: 'inbox' })
    return new Map([...early, ...(await existingTodos(reader, [later]))])
  })
  const { todos } = JSON.parse(await streamedText((await exportTodos(actor, 'json')).pieces))
  expect(todos).toMatchObject([{ title: 'Moved', listId: actor.user.inboxId }])
})
