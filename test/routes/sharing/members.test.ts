import { expect, test } from 'vitest'
import { share } from '../../support/app'
import { startHousehold } from '../accounts/household'

test('the owner changes a role, and it holds from the next request', async () => {
  const { ann, ben, chores } = await startHousehold()
  const todo = await ben.add({ title: 'Dishes', listId: chores.id })
  const members = `/lists/${chores.id}/members`
  expect((await ben.get(`/lists/${chores.id}`)).text).toContain('New todo')

  expect((await ann.post(`${members}/${ben.id}/role`, { role: 'viewer' })).status).toBe(303)
  expect((await ben.api('POST', `/todos/${todo.id}/complete`)).status).toBe(403)
  expect((await ben.get(`/lists/${chores.id}`)).text).not.toContain('New todo')
  const promoted = await ann.api('PATCH', `${members}/${ben.id}`, { role: 'editor' })
  expect(promoted.json).toEqual({ userId: ben.id, username: 'ben', role: 'editor' })
  expect((await ben.api('POST', `/todos/${todo.id}/complete`)).status).toBe(200)

  expect((await ben.api('DELETE', `${members}/${ann.id}`)).status).toBe(403)
  expect((await ben.api('PATCH', `/lists/${chores.id}`, { name: 'Mine' })).status).toBe(403)
  expect((await ben.api('DELETE', `/lists/${chores.id}`)).status).toBe(403)
  expect((await ann.api('PATCH', `${members}/${ann.id}`, { role: 'viewer' })).status).toBe(409)
  expect((await ann.api('DELETE', `${members}/${ann.id}`)).status).toBe(409)
})

test.each(['leaves', 'is removed'])(
  'a member who %s loses the list, their assignments and their undo',
  async (how) => {
    const { ann, ben, chores } = await startHousehold()
    const todo = await ann.add({ title: 'Dishes', listId: chores.id, assigneeId: ben.id })
    const binned = await ann.add({ title: 'Binned', listId: chores.id, assigneeId: ben.id })
    const { undoId } = (await ben.api('POST', '/todos/bulk', { action: 'delete', ids: [binned.id] })).json
    expect((await ben.get('/assigned')).text).toContain('Dishes')

    const member = `/lists/${chores.id}/members/${ben.id}`
    if (how === 'leaves') expect((await ben.post(`${member}/remove`)).headers.location).toBe('/')
    else expect((await ann.api('DELETE', member)).status).toBe(204)
    expect((await ben.get(`/lists/${chores.id}`)).status).toBe(404)
    expect((await ben.get('/assigned')).text).not.toMatch(/Dishes|Chores/)
    await ben.api('POST', `/undo/${undoId}`)
    expect(await ann.todos()).toMatchObject([{ id: todo.id, assigneeId: null }])
    expect((await ann.api('POST', `/todos/${binned.id}/restore`)).json.assigneeId).toBeNull()
  },
)

test('a todo is assigned to a member, by id or by @name, and to nobody else', async () => {
  const { app, ann, ben, chores } = await startHousehold()
  const cat = await app.addUser('cat')
  const typed = (text: string, listId = chores.id) => ann.add({ text, listId })
  const bins = await typed('Bins @BEN')
  expect(bins).toMatchObject({ title: 'Bins', assigneeId: ben.id })
  expect(await typed('Mop +Chores @ben', 'inbox')).toMatchObject({ listId: chores.id, assigneeId: ben.id })
  expect(await typed('Call @ben', 'inbox')).toMatchObject({ title: 'Call @ben', assigneeId: null })
  expect(await typed('Feed @cat')).toMatchObject({ title: 'Feed @cat', assigneeId: null })
  expect((await ann.api('PATCH', `/todos/${bins.id}`, { assigneeId: cat.id })).status).toBe(400)
  expect((await ben.get('/assigned')).text).toContain('Bins')
  expect((await ann.get('/assigned')).text).not.toContain('Bins')

  expect((await ann.api('PATCH', `/todos/${bins.id}`, { listId: 'inbox' })).json.assigneeId).toBeNull()
  expect((await ben.get('/assigned')).text).not.toContain('Bins')
})

async function scoresOf(client, listId: string, period = 'week') {
  const { json } = await client.api('GET', `/lists/${listId}/scoreboard?period=${period}`)
  return json.map(({ username, completed }) => `${username} ${completed}`)
}

test('on the scoreboard ties share a rank, clearing keeps a point and reopening takes it back', async () => {
  const { app, ann, ben, chores } = await startHousehold()
  await share(ann, chores.id, await app.addUser('abe'), 'viewer')
  const dishes = await ann.add({ title: 'Dishes', listId: chores.id })
  await ann.add({ title: 'Dry them', parentId: dishes.id })
  await ben.api('POST', `/todos/${dishes.id}/complete`)
  await ann.api('POST', `/todos/${dishes.id}/complete`)
  await ann.add({ title: 'Bins', listId: chores.id, completed: true })
  await ann.add({ title: 'In the Inbox', completed: true })

  expect(await scoresOf(ben, chores.id)).toEqual(['ann 1', 'ben 1', 'abe 0'])
  const { text } = await ben.get(`/lists/${chores.id}/scoreboard`)
  const ranks = [...text.matchAll(/<td[^>]*>(\d+)<\/td><th/g)].map(([, rank]) => Number(rank))
  expect(ranks).toEqual([1, 1, 3, 1, 1, 3])

  await ann.api('POST', `/todos/${dishes.id}/reopen`)
  await ann.post(`/lists/${chores.id}/clear-completed`)
  expect(await scoresOf(ben, chores.id)).toEqual(['ann 1', 'abe 0', 'ben 0'])
})

test('the scoreboard’s week and month begin on the reader’s own calendar', async () => {
  const { app, ann, ben, chores } = await startHousehold()
  // In Auckland, 13 hours ahead, these are 30 November, 1 December, a Sunday and a Monday.
  for (const instant of ['11-30T10:59', '11-30T11:00', '12-13T10:59', '12-13T11:00']) {
    app.setClock(`2026-${instant}:00Z`)
    await ben.add({ title: 'Dishes', listId: chores.id, completed: true })
  }
  app.setClock('2026-12-16T10:00:00Z')
  await ben.api('PATCH', '/me', { timeZone: 'Pacific/Auckland' })
  expect(await scoresOf(ann, chores.id)).toContain('ben 0')
  expect(await scoresOf(ann, chores.id, 'month')).toContain('ben 2')
  expect(await scoresOf(ben, chores.id)).toContain('ben 1')
  expect(await scoresOf(ben, chores.id, 'month')).toContain('ben 3')
  await ann.api('PATCH', '/me', { weekStart: 'sunday' })
  expect(await scoresOf(ann, chores.id)).toContain('ben 2')
})
