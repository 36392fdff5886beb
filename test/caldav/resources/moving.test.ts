import { expect, test } from 'vitest'
import { share, startApp, withToken } from '../../support/app'
import { changesSince, listAt, startWithLists, vtodo } from './phone'

const PARENT = vtodo('p', 'SUMMARY:Parent')
const CHILD = vtodo('c', 'SUMMARY:Child', 'RELATED-TO:p')
const NEW = { 'If-None-Match': '*' }

test('a subtask that comes before its parent is linked later', async () => {
  const { home, titled } = await startWithLists()
  await home.put('c.ics', CHILD)
  await home.put('p.ics', PARENT)
  expect((await titled('Child')).parentId).toBe((await titled('Parent')).id)
  expect(await home.text('c.ics')).toBe(CHILD)
  await home.edit('c.ics', { 'RELATED-TO': null })
  expect((await titled('Child')).parentId).toBeNull()
})

test.each(['parents', 'children'])(
  'nesting that is too deep is kept for the app, %s first',
  async (first) => {
    const { home, me, kept } = await startWithLists()
    const levels = [1, 2, 3, 4, 5, 6, 7, 8]
    for (const n of first === 'parents' ? levels : levels.toReversed())
      expect((await home.put(`${n}.ics`, vtodo(`${n}`, `SUMMARY:${n}`, `RELATED-TO:${n - 1}`))).status).toBe(
        201,
      )
    for (const { id } of await kept()) await me.api('PATCH', `/todos/${id}`, { notes: 'Seen' })
    for (const n of levels) expect(await home.lines(`${n}.ics`)).toContain(`RELATED-TO:${n - 1}`)
  },
)

test('two todos that name each other as parent are both taken', async () => {
  const { home, kept } = await startWithLists()
  await home.put('c.ics', CHILD)
  expect((await home.put('p.ics', vtodo('p', 'SUMMARY:Parent', 'RELATED-TO:c'))).status).toBe(201)
  expect((await kept()).filter(({ parentId }) => parentId === null)).toHaveLength(1)
})

test.each([
  ['p', 'c'],
  ['c', 'p'],
])('moving a family by uploading %s and then %s leaves one of each', async (...order) => {
  const { home, work, rows } = await startWithLists()
  const texts = { p: PARENT, c: CHILD }
  for (const uid of ['p', 'c']) await home.put(`${uid}.ics`, texts[uid])
  const [parent, child] = await rows()
  for (const uid of order) {
    expect((await work.put(`${uid}.ics`, texts[uid], NEW)).status).toBe(201)
    expect((await home.send('DELETE', `${uid}.ics`)).status).toBe(204)
  }
  expect(await rows()).toMatchObject([
    { id: parent.id, listId: work.id, deletedAt: null },
    { id: child.id, listId: work.id, deletedAt: null, parentId: parent.id },
  ])
  expect((await work.put('c.ics', CHILD, NEW)).status).toBe(412)
  expect((await home.put('p.ics', PARENT, { 'If-Match': '"old"' })).status).toBe(412)
  expect((await home.send('DELETE', 'never.ics')).status).toBe(404)
})

test('MOVE takes a todo and its subtasks to another list and name', async () => {
  const { app, home, work, kept } = await startWithLists()
  await home.put('p.ics', PARENT)
  await home.put('c.ics', CHILD)
  const move = (from: string, to: string, headers = {}) =>
    home.send('MOVE', from, { Destination: app.url + to, ...headers })
  expect((await move('p.ics', home.path('p.ics'))).status).toBe(403)
  expect((await move('p.ics', home.path('c.ics'), { Overwrite: 'F' })).status).toBe(412)
  expect((await move('p.ics', work.path('q.ics'))).status).toBe(201)
  expect((await move('c.ics', work.path('c.ics'))).status).toBe(201)
  expect(await kept()).toMatchObject([{ listId: work.id, subtasks: 1 }, { listId: work.id }])
  expect(await work.text('q.ics')).toBe(PARENT)
  expect((await changesSince(app.db, home.id, 0)).gone).toEqual(expect.arrayContaining(['p.ics', 'c.ics']))
})

test('a move on the web keeps the name, unless the other list has it', async () => {
  const { app, me, home, work, titled } = await startWithLists()
  await home.put('1.ics', PARENT)
  await work.put('1.ics', vtodo('w', 'SUMMARY:Other'))
  const { id } = await titled('Parent')
  await me.api('PATCH', `/todos/${id}`, { listId: work.id })
  expect(await work.lines('1.ics')).toContain('UID:w')
  expect(await work.lines(`${id}.ics`)).toContain('UID:p')

  const { orm, tables } = app.db.read
  const { version } = (await orm.select().from(tables.lists)).find((list) => list.id === work.id)
  await work.send('DELETE', '1.ics')
  expect(await work.lines('1.ics')).toContain('UID:p')
  expect(await changesSince(app.db, work.id, version)).toMatchObject({
    changed: [{ todoId: id, name: '1.ics' }],
    gone: expect.arrayContaining([`${id}.ics`]),
  })
})

test('uploading a deleted todo restores it, and a UID is only once in a list', async () => {
  const { home, rows } = await startWithLists()
  await home.put('p.ics', PARENT)
  for (const answer of [await home.put('q.ics', PARENT), await home.put('p.ics', CHILD)]) {
    expect(answer.status).toBe(409)
    expect(answer.text).toMatch(/no-uid-conflict.*p\.ics/)
  }
  await home.send('DELETE', 'p.ics')
  expect((await home.send('GET', 'p.ics')).status).toBe(404)
  expect((await home.put('q.ics', PARENT, NEW)).status).toBe(201)
  expect(await rows()).toMatchObject([{ title: 'Parent', deletedAt: null }])
})

test("a UID in a list that the user cannot change leaves that list's todo alone", async () => {
  const app = await startApp()
  const ana = await app.setUp('ana')
  const ben = await app.addUser('ben')
  const [hidden, shown, own] = [
    await ana.addList('Hidden'),
    await ana.addList('Shown'),
    await ben.addList('Own'),
  ]
  await share(ana, shown.id, ben, 'viewer')
  const phone = app.visitor({ Authorization: `Basic ${btoa(`ben:${(await withToken(ben)).token}`)}` })
  for (const list of [hidden, shown]) {
    const todo = await ana.add({ title: 'Hers', listId: list.id })
    const [name, text] = [`${todo.id}.ics`, vtodo(todo.id, 'SUMMARY:His')]
    expect((await listAt(phone, own.id).put(name, text)).status).toBe(201)
    expect(await listAt(phone, own.id).text(name)).toBe(text)
    const refused = await listAt(phone, shown.id).put(name, text)
    expect([refused.status, refused.text]).toEqual([403, expect.stringContaining('need-privileges')])
    expect((await ana.api('GET', `/todos/${todo.id}`)).json).toEqual(todo)
  }
})
