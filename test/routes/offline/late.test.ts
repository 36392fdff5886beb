import { describe, expect, test } from 'vitest'
import { newId } from '@/model/ids'
import { drain, EMPTY_QUEUE, enqueue } from '@/model/offline/queue'
import { NOW, share, startApp } from '../../support/app'
import { reread } from '../../support/todos'

const LATER = '2026-12-16T12:00:00.000Z'

/** Ana's device is offline, while Ben's is not. */
async function household(fields = {}) {
  const app = await startApp()
  const ana = await app.setUp('ana')
  const ben = await app.addUser('ben')
  const { id: listId } = await ana.addList('Home')
  await share(ana, listId, ben)
  const todo = await ana.add({
    title: 'Water',
    listId,
    dueDate: '2026-12-16',
    repeat: 'FREQ=DAILY',
    ...fields,
  })
  const userId = (await ana.api('GET', '/me')).json.id
  const change = (kind: string, more = {}) => ({
    id: newId(),
    userId,
    todoId: todo.id,
    at: NOW,
    text: '',
    kind,
    ...more,
  })

  async function reconnect(queue) {
    app.setClock(LATER)
    await drain({
      read: async () => queue,
      update: async (alter) => {
        queue = alter(queue)
      },
      async send(change) {
        const { status, json } = await ana.api('POST', '/offline/changes', change)
        return status === 204 ? 'made' : { refusal: json.error }
      },
    })
    return queue.entries
  }
  const send = (...changes) => reconnect(changes.reduce(enqueue, EMPTY_QUEUE))
  const openDates = async () => (await ana.todos('filter=active&q=water')).map(({ dueDate }) => dueDate)
  return { app, ana, ben, todo, change, send, reconnect, openDates }
}

describe.each([
  ['complete', 'reopen', ['2026-12-17']],
  ['delete', 'restore', []],
])('%s and Undo, made offline', (verb, opposite, afterBen) => {
  test('leave alone the same change by someone else', async () => {
    const { ben, todo, change, send, openDates } = await household()
    // Even a clock that runs fast does not matter.
    const first = change(verb, { at: '2026-12-17T00:00:00Z' })
    await ben.post(`/todos/${todo.id}/${verb}`)
    expect(await send(first, change(opposite, { undoes: first.id, at: first.at }))).toEqual([])
    expect(await openDates()).toEqual(afterBen)
  })

  test('do so from a queue in the first released format, which does not link the two', async () => {
    const { ben, todo, change, reconnect, openDates } = await household()
    await ben.post(`/todos/${todo.id}/${verb}`)
    await reconnect({ format: 1, entries: [{ change: change(verb) }, { change: change(opposite) }] })
    expect(await openDates()).toEqual(afterBen)
  })

  test('do so when Undo is pressed after reconnecting', async () => {
    const { ana, ben, todo, change, send, openDates } = await household()
    const first = change(verb)
    await ben.post(`/todos/${todo.id}/${verb}`)
    await send(first)
    expect((await ana.post(`/undo/${first.id}?${opposite}=${todo.id}`)).status).toBe(303)
    expect(await openDates()).toEqual(afterBen)
  })

  test("take back the user's own change", async () => {
    const { ana, todo, change, send } = await household()
    const first = change(verb)
    await send(first, change(opposite, { undoes: first.id }))
    expect(await ana.todos()).toMatchObject([{ id: todo.id, completed: false }])
  })

  test('ask nothing of the user when the todo has gone', async () => {
    const { change, send } = await household()
    const first = change(verb, { todoId: newId() })
    expect(await send(first, change(opposite, { todoId: first.todoId, undoes: first.id }))).toEqual([])
  })
})

test("unticking offline takes back one's own waiting tick, or the completion that one saw", async () => {
  const { ben, todo, change, send, openDates } = await household()
  await ben.post(`/todos/${todo.id}/complete`)
  await send(change('complete', { at: LATER }), change('reopen', { at: LATER }))
  expect(await openDates()).toEqual(['2026-12-17'])
  await send(change('reopen', { at: LATER }))
  expect(await openDates()).toEqual(['2026-12-16'])
})

test('a subtask for a repeat that has moved on joins the open occurrence', async () => {
  const { ana, ben, todo, change, send, openDates } = await household()
  const ferns = await ana.add({ title: 'Ferns', parentId: todo.id, completed: true })
  for (let day = 0; day < 2; day++) {
    const [open] = await ben.todos('filter=active&q=water')
    await ben.post(`/todos/${open.id}/complete`)
  }
  const add = (text: string, parentId: string) =>
    change('add', { todoId: newId(), text, keep: [], defaults: { parentId } })
  await send(add('Cactus', todo.id), add('Mist', ferns.id), change('reopen', { todoId: ferns.id }))

  const open = await ana.todos('filter=active')
  const parents = open.map(({ title, parentId }) => [title, open.find(({ id }) => id === parentId)?.title])
  expect(Object.fromEntries(parents)).toEqual({
    Water: undefined,
    Ferns: 'Water',
    Cactus: 'Water',
    Mist: 'Ferns',
  })
  expect([open.length, await openDates()]).toEqual([4, ['2026-12-18']])
})

test("unticking a subtask offline leaves the repeat that one's other device has completed since", async () => {
  const { app, ana, todo, change, send, openDates } = await household()
  const ferns = await ana.add({ title: 'Ferns', parentId: todo.id, completed: true })
  app.setClock('2026-12-16T11:00:00Z')
  await ana.post(`/todos/${todo.id}/complete`)
  await send(change('reopen', { todoId: ferns.id }))
  expect(await openDates()).toEqual(['2026-12-17'])
})

test('a subtask that arrives for a plain completed todo reopens it', async () => {
  const { ana, ben, todo, change, send } = await household({ repeat: null })
  await ben.post(`/todos/${todo.id}/complete`)
  await send(change('add', { todoId: newId(), text: 'Cactus', keep: [], defaults: { parentId: todo.id } }))
  expect(await ana.titles('filter=active')).toEqual(['Water', 'Cactus'])
})

test.each([
  ['1970-01-01T00:00:00.000Z', LATER],
  ['2020-03-01T09:00:00.000Z', LATER],
  ['2026-11-01T09:00:00.000Z', LATER],
  ['2031-03-01T09:00:00.000Z', LATER],
  [NOW, NOW],
])('a tick whose clock says %s counts from %s', async (at, believed) => {
  const { ana, todo, change, send, openDates } = await household({ repeatFrom: 'completion' })
  await send(change('complete', { at }))
  expect([(await reread(ana, todo)).completedAt, await openDates()]).toEqual([believed, ['2026-12-17']])
})

test('"tomorrow" from a clock that has lost its setting is the day after it arrives', async () => {
  const { ana, change, send } = await household()
  await send(
    change('add', {
      todoId: newId(),
      at: '2020-03-01T09:00:00Z',
      text: 'Vet tomorrow',
      keep: [],
      defaults: {},
    }),
  )
  expect(await ana.todos('q=vet')).toMatchObject([{ dueDate: '2026-12-17' }])
})
