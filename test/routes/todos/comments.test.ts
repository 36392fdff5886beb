import { eq } from 'drizzle-orm'
import { expect, test } from 'vitest'
import { newId } from '@/model/ids'
import { mentionsIn } from '@/model/mentions'
import { applyOptimistic } from '@/model/offline/optimistic'
import { activityLines, completeRepeat, startHousehold, tidyAt } from '../../activity/household'
import { NOW, PASSWORD, share } from '../../support/app'
import { deviceOf } from '../../support/device'
import { actionOf, elements, errorAbout, fieldsOf, follow, linkTo, textOf } from '../../support/html'

async function withTodo(fields = {}) {
  const household = await startHousehold()
  const todo = await household.ann.add({ title: 'Boiler', listId: household.home.id, ...fields })
  const path = `/todos/${todo.id}`
  const texts = async () => (await household.ann.api('GET', `${path}/comments`)).json.map(({ text }) => text)
  return { ...household, todo, path, texts }
}

test('a member comments, and the others read it among the activity, with its count on the row', async () => {
  const { app, ann, ben, home, todo, path } = await withTodo()
  app.setClock('2026-12-16T11:00:00Z')
  const text = '@Ann, **mornings** only. Not @cleo or `@ben` <script>x</script>'
  await follow(ben, ben.post(`${path}/comments`, { text, from: path }))
  app.setClock('2026-12-16T12:00:00Z')
  await ann.api('PATCH', path, { priority: 'high' })

  const page = await ann.get(path)
  expect(activityLines(page).map((line) => line.split(' ')[0])).toEqual(['You', 'ben', 'You'])
  expect(page.text).toContain('<strong>mornings</strong>')
  expect(page.text).not.toContain('<script>x')
  expect(page.text.match(/(?<=class="mention">)[^<]+/g)).toEqual(['@Ann'])
  expect(elements(await ann.get(`/lists/${home.id}`)).map(({ title }) => title)).toContain('1 comment')

  const [comment] = (await ann.api('GET', `${path}/comments`)).json
  expect(comment).toMatchObject({ text, userId: ben.id, createdAt: '2026-12-16T11:00:00.000Z' })
  const { orm, tables } = app.db.read
  expect(await orm.select().from(tables.changes).where(eq(tables.changes.type, 'commented'))).toMatchObject([
    { todoId: todo.id, userId: ben.id, fields: JSON.stringify({ commentId: comment.id }) },
  ])
})

test.each([
  ['Ask @ann.', ['ann']],
  ['(@ANN) and @jo.b, _@émile_', ['ann', 'jo.b', 'émile']],
  ['ann@ann.org https://example.com/@ann @anna', []],
  ['`@ann`\n```\n@ann\n```\n@jo.b', ['jo.b']],
])('%j mentions %j', (text, names) => {
  const people = ['ann', 'jo.b', 'émile'].map((username) => ({ id: username, username }))
  expect(mentionsIn(text, people).map(({ person }) => person.username)).toEqual(names)
})

test('only its author changes or deletes a comment, and can undo deleting it for a day', async () => {
  const { app, ann, ben, cleo, path, texts } = await withTodo()
  const comment = await ben.created(`${path}/comments`, { text: 'Monday' })
  const own = `/comments/${comment.id}`
  for (const method of ['PATCH', 'DELETE']) {
    expect((await ann.api(method, own, { text: 'No' })).status).toBe(403)
    expect((await cleo.api(method, own, { text: 'No' })).status).toBe(404)
  }
  expect((await ann.get(path)).text).not.toContain(own)

  await ben.api('PATCH', own, { ...comment, text: 'Tuesday' })
  expect(activityLines(await ann.get(path))[0]).toMatch(/\(edited\) Tuesday$/)
  const deleted = await follow(ben, ben.post(`${own}/delete`, { from: path }))
  expect(await texts()).toEqual([])
  await ben.post(actionOf(deleted, 'Undo'))
  expect(await texts()).toEqual(['Tuesday'])

  await ben.api('DELETE', own)
  await tidyAt(app, '2026-12-18T10:00:00Z')
  expect((await ben.api('POST', `${own}/restore`)).status).toBe(404)
})

test('a viewer reads comments and writes none, and a former member does neither', async () => {
  const { ann, ben, cleo, home, path } = await withTodo()
  const { id } = await ben.created(`${path}/comments`, { text: 'Monday' })
  await share(ann, home.id, cleo, 'viewer')
  expect(textOf(await cleo.get(path))).toContain('Monday')
  expect((await cleo.get(path)).text).not.toContain('comment-form')
  expect((await cleo.api('POST', `${path}/comments`, { text: 'Hi' })).status).toBe(403)

  await ann.api('DELETE', `/lists/${home.id}/members/${ben.id}`)
  expect((await ben.api('GET', `${path}/comments`)).status).toBe(404)
  expect((await ben.api('DELETE', `/comments/${id}`)).status).toBe(404)
})

test('a comment that is empty or too long is refused, and what was typed stays in the form', async () => {
  const { ann, path, texts } = await withTodo()
  for (const body of [{}, { text: ' \n' }, { text: 7 }, { text: 'a', colour: 'red' }])
    expect((await ann.api('POST', `${path}/comments`, body)).status).toBe(400)

  const text = 'x'.repeat(10_001)
  const refused = await ann.post(`${path}/comments`, { text, from: path })
  expect([refused.status, fieldsOf(refused, 'comment-form').text]).toEqual([422, text])
  expect(errorAbout(refused, 'text')).toContain('10,000 characters')

  const { id } = await ann.created(`${path}/comments`, { text: 'Short' })
  const unsaved = await ann.post(`/comments/${id}`, { text, from: path })
  expect([unsaved.status, unsaved.text.includes(text)]).toEqual([422, true])
  expect(await texts()).toEqual(['Short'])
})

test('a long conversation comes in pages', async () => {
  const { ann, path } = await withTodo()
  for (let n = 1; n <= 32; n++) await ann.created(`${path}/comments`, { text: `Remark ${n}` })
  const older = await ann.get(linkTo(await ann.get(path), 'Older comments'))
  expect(older.text.match(/(?<=<p>)Remark \d+/g)).toEqual(['Remark 1', 'Remark 2'])

  const first = await ann.api('GET', `${path}/comments?limit=31`)
  const rest = await ann.get(/<(.*)>/.exec(first.headers.link)[1])
  expect(rest.json.map(({ text }) => text)).toEqual(['Remark 32'])
})

test('reopening a repeat keeps a next occurrence that has a comment', async () => {
  const { ann, todo, path } = await withTodo({ dueDate: '2026-12-16', repeat: 'FREQ=DAILY' })
  await ann.created(`${path}/comments`, { text: 'For today' })
  const next = await completeRepeat(ann, todo)
  await ann.created(`/todos/${next.id}/comments`, { text: 'For tomorrow' })
  await ann.api('POST', `${path}/reopen`)
  expect((await ann.api('GET', `/todos/${next.id}/comments`)).json).toMatchObject([{ text: 'For tomorrow' }])
})

test('comments outlast their author’s account, and go when their todo is destroyed', async () => {
  const { app, ann, ben, path } = await withTodo()
  await ben.created(`${path}/comments`, { text: 'Goodbye' })
  await ben.post('/settings/delete-account', { password: PASSWORD })
  expect((await ann.api('GET', `${path}/comments`)).json).toMatchObject([{ text: 'Goodbye', userId: null }])

  await ann.api('DELETE', path)
  await ann.post('/trash/empty')
  expect(await app.db.read.orm.select().from(app.db.read.tables.comments)).toEqual([])
})

test('a device keeps comments, and one written offline is made once', async () => {
  const { ann, ben, todo, path, texts } = await withTodo()
  const device = await deviceOf(ben).sync()
  const { id } = await ann.created(`${path}/comments`, { text: 'Monday' })
  await device.sync()
  await ann.api('PATCH', `/comments/${id}`, { text: 'Tuesday' })
  const change = { id: newId(), kind: 'comment', userId: ben.id, todoId: todo.id, at: NOW, text: 'Fine' }
  const shown = async () => {
    await device.sync()
    const [kept] = applyOptimistic({ ...device.kept.account, todos: device.todos }, [change]).todos
    return [kept.comments, ...kept.thread.map(({ text }) => text)]
  }
  expect(await shown()).toEqual([2, 'Tuesday', 'Fine'])

  for (const _ of [1, 2]) expect((await ben.api('POST', '/offline/changes', change)).status).toBe(204)
  expect(await texts()).toEqual(['Tuesday', 'Fine'])
  expect(await shown()).toEqual([2, 'Tuesday', 'Fine'])
})

test('a comment keeps the name of an author who has left the list', async () => {
  const { ann, ben, home, path } = await withTodo()
  const { json } = await ben.api('POST', `${path}/comments`, { text: 'Booked' })
  expect((await ann.api('DELETE', `/lists/${home.id}/members/${json.userId}`)).status).toBe(204)
  expect(activityLines(await ann.get(path)).map((line) => line.split(' ')[0])).toContain('ben')
})
