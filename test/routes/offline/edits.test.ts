import { expect, test } from 'vitest'
import { queueableAt } from '@/model/offline/change'
import { expand } from '@/model/offline/copy'
import { applyOptimistic } from '@/model/offline/optimistic'
import { changeOf } from '@/model/offline/posted'
import { previewIn } from '@/model/offline/preview'
import { EMPTY_QUEUE, enqueue, retry, waiting } from '@/model/offline/queue'
import { NOW, share, startApp } from '../../support/app'

/** Ben's device holds a copy of a todo that he shares with Ana. */
async function benHasACopy(fields = {}) {
  const app = await startApp()
  const ana = await app.setUp('ana')
  const ben = await app.addUser('ben')
  const list = await ana.addList('Home')
  await share(ana, list.id, ben)
  const { id } = await ana.add({ title: 'Boiler', listId: list.id, ...fields })
  const { json: account } = await ben.api('GET', '/offline')
  const { json } = await ben.api('GET', `/offline/lists/${list.id}`)
  const copy = { ...account, todos: json.todos.map((todo) => expand(todo, list.id)) }
  const made = []
  const post = (address: string, form = {}) => {
    const posted = {
      ...queueableAt(address),
      form: new URLSearchParams({ ...form, typedAt: NOW }),
      from: '/',
    }
    made.push(changeOf(applyOptimistic(copy, made), posted, made))
    return made.at(-1)
  }
  return {
    ...{ ana, ben, id, copy, post },
    send: (change) => ben.api('POST', '/offline/changes', change),
    shown: () => applyOptimistic(copy, made).todos[0],
    onServer: async () => (await ben.api('GET', `/todos/${id}`)).json,
  }
}

test('details that were changed offline arrive, and keep what someone else changed', async () => {
  const { ana, ben, id, copy, post, send, shown, onServer } = await benHasACopy()
  const listId = copy.user.inboxId
  const change = post(`/todos/${id}`, { notes: 'Ring first', tags: 'house', assigneeId: ben.id, listId })
  await ana.api('PATCH', `/todos/${id}`, { priority: 'high' })

  const wanted = { notes: 'Ring first', tags: ['house'], assigneeId: ben.id, listId }
  expect(shown()).toMatchObject(wanted)
  expect((await send(change)).status).toBe(204)
  expect(await onServer()).toMatchObject({ ...wanted, priority: 'high' })
})

test('a field that both changed is a conflict, and Retry replaces only that field', async () => {
  const { ana, id, post, send, onServer } = await benHasACopy()
  const change = post(`/todos/${id}`, { title: 'Boiler', notes: 'Mine' })
  await ana.api('PATCH', `/todos/${id}`, { title: 'Gas boiler', notes: 'Hers' })
  expect((await send(change)).json.error).toBe('Someone else has changed this to “Hers”.')

  const [again] = waiting(retry(enqueue(EMPTY_QUEUE, change), change.id))
  expect((await send(again)).status).toBe(204)
  expect(await onServer()).toMatchObject({ title: 'Gas boiler', notes: 'Mine' })
})

test('rescheduling a repeat offline moves one occurrence', async () => {
  const { ana, id, post, send } = await benHasACopy({ dueDate: '2026-12-18', repeat: 'FREQ=WEEKLY' })
  await send(post(`/todos/${id}/reschedule`, { dueDate: '2026-12-20' }))
  await send(post(`/todos/${id}/complete`))
  expect((await ana.todos()).map(({ dueDate }) => dueDate).sort()).toEqual(['2026-12-20', '2026-12-25'])
})

test('Undo of an offline edit takes back only what nobody has changed since', async () => {
  const schedule = { dueDate: '2026-12-18', dueTime: '09:00', repeat: 'FREQ=WEEKLY' }
  const { ana, id, post, send, shown, onServer } = await benHasACopy(schedule)
  const change = post(`/todos/${id}`, { dueDate: '', priority: 'low' })
  const undo = post(`/undo/${change.id}?edit=${id}`)
  expect(shown()).toMatchObject({ ...schedule, priority: null })

  await send(change)
  await ana.api('PATCH', `/todos/${id}`, { priority: 'high' })
  expect((await send(undo)).status).toBe(204)
  expect(await onServer()).toMatchObject({ ...schedule, priority: 'high' })
})

test('a kind of change from a later release alters nothing here, and is refused rather than misread', async () => {
  const { id, copy, post, send } = await benHasACopy()
  const change = { ...post(`/todos/${id}/complete`), kind: 'pin' }
  expect(applyOptimistic(copy, [change])).toEqual(copy)
  expect((await send(change)).status).toBe(400)
})

test.each([
  ['Ring @ana', 'Ring @ana'],
  ['Ring @ana +Home', 'Ring'],
])('offline, “%s” names a person only if they are in the todo’s list', async (line, title) => {
  const { ben, copy, post, send } = await benHasACopy()
  const change = post('/todos', { title: line })
  const shown = applyOptimistic(copy, [change]).todos.at(-1)
  expect(shown.title).toBe(title)

  await send(change)
  const { json: made } = await ben.api('GET', `/todos/${change.todoId}`)
  expect(made).toMatchObject({ title, assigneeId: shown.assigneeId })
})

test('offline, the add field offers only the members of its list', async () => {
  const { copy } = await benHasACopy()
  const { listId } = copy.todos[0]
  const people = [...copy.people, { id: 'cleo', username: 'cleo', listIds: ['another list'] }]
  const query = new URLSearchParams({ title: 'Ring @', listId })
  const { suggestions } = previewIn({ ...copy, people }, query, new Date(NOW))
  expect(suggestions.map(({ name }) => name)).toEqual(['ben', 'ana'])
})
