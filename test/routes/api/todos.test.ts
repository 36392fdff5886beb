import { expect, test } from 'vitest'
import { NOW, share, startApp } from '../../support/app'
import type { Client } from '../../support/client'
import { addAll, numbered, reread, UNKNOWN_ID } from '../../support/todos'

async function pagesOf(user: Client, path: string) {
  const { json, headers } = await user.get(path)
  const next = /^<(.+)>; rel="next"$/.exec(headers.link ?? '')?.[1]
  return [json.map(({ title, name }) => title ?? name), ...(next ? await pagesOf(user, next) : [])]
}

test('a title is enough to create a todo, and is taken literally', async () => {
  const { me, url } = await startApp()
  const { status, headers, json } = await me.api('POST', '/todos', { title: 'Rake tomorrow #yard' })
  expect([status, headers.location]).toEqual([201, json.url])
  expect(json).toEqual({
    id: expect.stringMatching(/^[\da-f]{8}-[\da-f]{4}-7/),
    url: `${url}/api/todos/${json.id}`,
    listId: (await me.api('GET', '/lists/inbox')).json.id,
    ...{ parentId: null, title: 'Rake tomorrow #yard', notes: '', completed: false, completedAt: null },
    ...{ dueDate: null, dueTime: null, repeat: null, repeatFrom: 'due', priority: null, tags: [] },
    ...{ startDate: null, sectionId: null, rotate: false, reminders: null, completedBy: null },
    ...{ assigneeId: null, order: 1, version: 1, createdAt: NOW, updatedAt: NOW },
  })
  const again = await me.api('POST', '/todos', { id: json.id.toUpperCase(), title: 'Other' })
  expect([again.status, again.json]).toEqual([200, json])
})

test('PATCH and PUT change the fields sent, and a client can send back what it got', async () => {
  const { me } = await startApp()
  const todo = await me.add({ title: 'Rent', dueDate: '2027-01-01', repeat: 'FREQ=MONTHLY', tags: ['money'] })
  const path = `/todos/${todo.id}`
  expect((await me.api('PUT', path, { ...todo, id: UNKNOWN_ID, version: 9, createdAt: 0 })).json).toEqual(
    todo,
  )
  expect((await me.api('PUT', path, { notes: 'A' })).json).toEqual({ ...todo, notes: 'A', version: 2 })
  expect((await me.api('PATCH', path, { notes: 'B' })).json).toEqual({ ...todo, notes: 'B', version: 3 })
})

test('a stale If-Match gets 412, so of two writers only one wins', async () => {
  const { me } = await startApp()
  const todo = await me.add('Rent')
  const path = `/todos/${todo.id}`
  const careful = me.with({ 'If-Match': (await me.api('GET', path)).headers.etag })
  const answers = await Promise.all(['A', 'B'].map((title) => careful.api('PATCH', path, { title })))
  expect(answers.map(({ status }) => status).sort()).toEqual([200, 412])
  for (const method of ['PUT', 'DELETE']) expect((await careful.api(method, path, {})).status).toBe(412)
  for (const verb of ['complete', 'reopen', 'restore'])
    expect((await careful.api('POST', `${path}/${verb}`)).status).toBe(412)
  for (const tag of ['*', 'W/"2"', '"1", "2"'])
    expect((await me.with({ 'If-Match': tag }).api('PATCH', path, {})).status).toBe(200)
})

test('the verbs return the todo, and do nothing when it is already so', async () => {
  const { me } = await startApp()
  const todo = await me.add('Rent')
  const twice = async (method: string, verb: string) => {
    await me.api(method, `/todos/${todo.id}${verb}`)
    return me.api(method, `/todos/${todo.id}${verb}`)
  }
  expect((await twice('POST', '/complete')).json).toMatchObject({ completedAt: NOW, version: 2 })
  expect((await twice('POST', '/reopen')).json).toMatchObject({ completed: false, version: 3 })
  expect((await twice('DELETE', '')).status).toBe(204)
  expect((await twice('GET', '')).status).toBe(404)
  expect((await twice('POST', '/restore')).json).toEqual({ ...todo, version: 5 })
})

test('invalid input is a 400 that names the field', async () => {
  const { me } = await startApp()
  const faults = [
    ...[{ title: ' ' }, { title: 7 }, { title: '🌱'.repeat(1001) }, { notes: 'x'.repeat(20_001) }],
    ...[{ dueDate: '2027-02-29' }, { dueTime: '24:00' }, { priority: 'p1' }, { completed: 'yes' }],
    ...[{ tags: 'a' }, { tags: numbered(51) }, { order: '1' }, { order: 1e300 }, { id: '7' }],
    ...[{ text: 'Both' }, { typedAt: 'noon' }, { assigneeId: UNKNOWN_ID }, { colour: 'red' }],
    ...[{ constructor: 1 }, JSON.parse('{"__proto__": {"completed": true}}')],
  ]
  for (const fault of faults) {
    const { status, json } = await me.api('POST', '/todos', { title: 'Rent', ...fault })
    expect([status, Object.keys(json.fields ?? {})]).toEqual([400, Object.keys(fault)])
    expect(json.error).toMatch(/\w.*\.$/)
  }
  expect(await me.todos()).toEqual([])
  const { id } = await me.add({ title: '🌱'.repeat(1000), notes: '🌱'.repeat(20_000), tags: numbered(50) })
  expect((await me.api('PATCH', `/todos/${id}`, { order: -1e300 })).json.fields).toHaveProperty('order')
  expect((await me.api('POST', `/todos/${id}/move`, { direction: 'up', colour: 'red' })).status).toBe(400)
})

test('other refusals are a sentence with no fields', async () => {
  const { me } = await startApp()
  const answers = [
    [404, await me.api('GET', '/nowhere')],
    [404, await me.api('GET', '/todos/7')],
    [404, await me.api('GET', '/todos?listId=7')],
    [404, await me.api('POST', '/todos', { title: 'Rent', parentId: UNKNOWN_ID })],
    [405, await me.api('DELETE', '/todos')],
  ]
  for (const [code, { status, json }] of answers)
    expect([status, json]).toEqual([code, { error: expect.any(String) }])
})

test('a foreign todo is not found, and a viewer cannot write', async () => {
  const app = await startApp()
  const ana = await app.setUp()
  const ben = await app.addUser('ben')
  const list = await ana.addList('Home')
  await share(ana, list.id, ben, 'viewer')
  const own = await ben.add('Mine')
  const [foreign, viewed] = [await ana.add('Secret'), await ana.add({ title: 'Seen', listId: list.id })]
  for (const [status, todo] of [
    [404, foreign],
    [403, viewed],
  ]) {
    const answers = [
      await ben.api('PATCH', `/todos/${todo.id}`, { listId: 'inbox' }),
      await ben.api('DELETE', `/todos/${todo.id}`),
      await ben.api('POST', `/todos/${todo.id}/complete`),
      await ben.api('POST', '/todos', { title: 'Below', parentId: todo.id }),
      await ben.api('PATCH', `/todos/${own.id}`, { listId: todo.listId }),
      await ben.api('POST', '/todos/bulk', { action: 'delete', ids: [own.id, todo.id] }),
      await ben.api('DELETE', `/lists/${todo.listId}/todos`),
      await ben.get(`/todos/${todo.id}/rename`),
    ]
    expect(answers.map(({ status }) => status)).toEqual(answers.map(() => status))
    expect(await reread(ana, todo)).toEqual(todo)
  }
  expect((await ben.api('POST', '/todos', { id: foreign.id, title: 'Guess' })).status).toBe(404)
  expect((await ben.get(`/?added=${foreign.id}`)).text).not.toContain('Secret')
})

test('collections page by the Link header, across lists and with their filters', async () => {
  const { me } = await startApp()
  const list = await me.addList('Home')
  await addAll(me, ['A', 'B', 'C'], { tags: ['é&x'], order: 1 })
  await me.add({ title: 'Untagged', tags: ['z'] })
  await addAll(me, ['D', 'E', 'F'], { tags: ['é&x'], listId: list.id })
  expect(await pagesOf(me, '/api/todos?limit=2&tag=%C3%A9%26x')).toEqual([
    ['A', 'B'],
    ['C', 'D'],
    ['E', 'F'],
  ])
  expect(await pagesOf(me, `/api/lists/${list.id}/todos?limit=2`)).toEqual([['D', 'E'], ['F']])
  expect(await pagesOf(me, '/api/lists?limit=1&%0A%E7%89%9B%3E=1')).toEqual([['Inbox'], ['Home']])
  expect(await pagesOf(me, '/api/tags?limit=1')).toEqual([['z'], ['é&x']])
  for (const query of ['limit=0', 'limit=501', 'limit=1.5', 'after=x', 'filter=done'])
    expect((await me.api('GET', `/todos?${query}`)).status).toBe(400)

  await Promise.all(numbered(94).map((title) => me.add(title)))
  expect((await pagesOf(me, '/api/todos')).map((page) => page.length)).toEqual([100, 1])
})

test('a script creates, renames, deletes and restores a list', async () => {
  const { me } = await startApp()
  const { json: list, headers } = await me.api('POST', '/lists', { name: 'Home', order: 1e15 })
  expect((await me.get(headers.location)).json).toMatchObject({ id: list.id, name: 'Home', role: 'owner' })
  const last = await me.addList('Work')
  const path = `/lists/${last.id}`
  expect((await me.api('PATCH', path, { ...last, name: 'Job' })).json.name).toBe('Job')
  expect([(await me.api('DELETE', path)).status, (await me.api('GET', path)).status]).toEqual([204, 404])
  await me.api('POST', `${path}/restore`)
  expect((await me.api('GET', '/lists')).json.map(({ name }) => name)).toEqual(['Inbox', 'Home', 'Job'])
})

test("a list's todos speak the Todo-Backend protocol", async () => {
  const { me } = await startApp()
  const root = '/lists/inbox/todos'
  for (const order of [523, 0, -4, 0.1 + 0.2, 1_797_415_200_123]) {
    const todo = await me.created(root, { title: 'Walk the dog', order })
    expect(todo).toMatchObject({ completed: false, order })
    expect((await me.get(todo.url)).json).toEqual(todo)
    await me.send('PATCH', todo.url, { json: { title: 'Bathe the cat', completed: true, order: 95 } })
    expect((await me.api('GET', root)).json).toMatchObject([
      { title: 'Bathe the cat', completed: true, order: 95 },
    ])
    expect((await me.api('DELETE', root)).status).toBe(204)
    expect((await me.api('GET', root)).json).toEqual([])
  }
  expect(await me.todos('filter=trash')).toHaveLength(5)
})

test('a value of the wrong kind is refused in plain words', async () => {
  const { me } = await startApp()
  expect((await me.api('GET', '/todos?limit=501')).json.error).toBe('limit can be at most 500.')
  expect((await me.api('POST', '/todos', { title: 1, priority: 'top' })).json.fields).toEqual({
    title: 'title must be text.',
    priority: 'priority must be one of high, medium, low.',
  })
})
