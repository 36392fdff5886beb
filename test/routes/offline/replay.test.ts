import { readFileSync } from 'node:fs'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { newId } from '@/model/ids'
import type { OfflineChange } from '@/model/offline/change'
import { expand } from '@/model/offline/copy'
import { applyOptimistic } from '@/model/offline/optimistic'
import { changeOf } from '@/model/offline/posted'
import { drain, EMPTY_QUEUE, enqueue, refused, retry, type Verdict, waiting } from '@/model/offline/queue'
import { NOW, startApp } from '../../support/app'
import type { Client } from '../../support/client'

async function send(client: Client, change: OfflineChange): Promise<Verdict> {
  const { status, json } = await client.api('POST', '/offline/changes', change)
  return status === 204 ? 'made' : { refusal: json.error }
}

async function copyOf(client: Client, listId: string) {
  const { json: account } = await client.api('GET', '/offline')
  const { json } = await client.api('GET', `/offline/lists/${listId}`)
  return { ...account, todos: json.todos.map((todo) => expand(todo, listId)) }
}

const action = fc.record({
  kind: fc.constantFrom(
    'add',
    'add',
    'subtask',
    'rename',
    'complete',
    'reopen',
    'delete',
    'restore',
    'edit',
    'edit',
  ),
  post: fc.constantFrom(
    'reschedule?when=tomorrow',
    'reschedule?when=none',
    'reschedule?phrase=next+fri+9am',
    'edit?priority=low&notes=Ask+first',
    'edit?tags=home&tags=soon',
    'edit?tags=&priority=',
  ),
  todo: fc.nat(),
  text: fc.constantFrom('Milk', 'Call Sam tomorrow 3pm', 'Rent p1 #money', 'Bins every friday'),
})
const fate = fc.constantFrom(
  'pass',
  'pass',
  'request lost',
  'answer lost',
  'killed',
  'arrives late',
  'refused for now',
)
const step = fc.oneof(
  action,
  fc.record({ fates: fc.array(fate, { maxLength: 4 }), tabs: fc.integer({ min: 1, max: 2 }) }),
)

test('any mix of actions, failures and retries ends as if the user had been online', async () => {
  const { me } = await startApp()

  const property = fc.asyncProperty(fc.array(step, { minLength: 6, maxLength: 24 }), async (steps) => {
    const [online, offline] = [await me.addList('Online'), await me.addList('Offline')]
    const start = await copyOf(me, offline.id)
    const made: OfflineChange[] = []
    const late: OfflineChange[] = []
    const twins = new Map<string, string>()
    let queue = EMPTY_QUEUE

    const attempt = (fates: string[]) =>
      drain({
        read: async () => queue,
        update: async (alter) => {
          queue = alter(queue)
        },
        async send(change) {
          const fate = fates.shift() ?? 'request lost'
          if (fate === 'arrives late') late.push(change)
          if (fate === 'request lost' || fate === 'arrives late' || fate === 'refused for now') return 'later'
          const verdict = await send(me, change)
          if (fate === 'killed') throw new Error('The worker was stopped.')
          return fate === 'answer lost' ? 'later' : verdict
        },
      }).catch(() => false)

    for (const step of steps) {
      if ('fates' in step) {
        await Promise.all(Array.from({ length: step.tabs }, () => attempt(step.fates)))
        continue
      }
      const change = changeFor(step, applyOptimistic(start, made), offline.id)
      made.push(change)
      queue = enqueue(queue, change)
      twins.set(change.todoId, twins.get(change.todoId) ?? newId())
      const parentId = change.kind === 'add' ? twins.get(change.defaults.parentId ?? '') : undefined
      const twin = {
        ...change,
        id: newId(),
        todoId: twins.get(change.todoId),
        defaults: { listId: online.id, parentId },
      }
      expect(await send(me, twin)).toBe('made')
    }
    await attempt(Array(made.length).fill('pass'))
    for (const change of late) await send(me, change)

    expect(queue.entries).toEqual([])
    const [expected, actual] = [await me.todos(`listId=${online.id}`), await me.todos(`listId=${offline.id}`)]
    expect(actual.map(essence)).toEqual(expected.map(essence))
    // Only the server makes a repeat's successor, so what the user was shown is compared without those.
    const shown = applyOptimistic(start, made).todos.filter(({ deletedAt }) => deletedAt === null)
    const own = actual.filter(({ id }) => twins.has(id))
    expect(Object.fromEntries(shown.map(seen))).toEqual(Object.fromEntries(own.map(seen)))
  })
  await fc.assert(property, { seed: 20261216, numRuns: 40 })
})

const essence = ({
  title,
  notes,
  completed,
  dueDate,
  dueTime,
  repeat,
  priority,
  tags,
  order,
  version,
  parentId,
}) => ({
  ...{ title, notes, completed, dueDate, dueTime, repeat, priority, tags, order, version },
  isSubtask: parentId !== null,
})

const seen = ({ id, title, notes, completedAt, dueDate, dueTime, repeat, priority, tags }) => [
  id,
  { title, notes, completedAt, dueDate, dueTime, repeat, priority, tags },
]

/** What a user could do next, given the todos that they are shown. */
function changeFor({ kind, todo: index, text, post }, copy, listId: string): OfflineChange {
  const choices = copy.todos.filter(({ id, deletedWith }) =>
    kind === 'restore' ? deletedWith === id : deletedWith === null,
  )
  const todo = choices[index % choices.length]
  const common = { id: newId(), userId: copy.user.id, at: NOW, text }
  if (todo && kind === 'edit') {
    const [verb, fields] = post.split('?')
    const form = new URLSearchParams(`${fields}&typedAt=${NOW}`)
    return changeOf(copy, { verb, todoId: todo.id, form, from: '/' }, [])
  }
  if (todo && kind !== 'add' && kind !== 'subtask')
    return { ...common, kind, todoId: todo.id, from: todo.title }
  const parentId = kind === 'subtask' && todo?.parentId === null ? todo.id : undefined
  return { ...common, kind: 'add', todoId: newId(), keep: [], defaults: { listId, parentId } }
}

test('a queue in the first released format is sent whole, and "tomorrow" is the day after it was typed', async () => {
  const { me } = await startApp()
  const { id } = (await me.api('GET', '/me')).json
  let queue = JSON.parse(
    readFileSync(new URL('../fixtures/queue-1.json', import.meta.url), 'utf8').replaceAll('USER', id),
  )
  const outbox = {
    read: async () => queue,
    update: async (alter) => {
      queue = alter(queue)
    },
    send: (change) => send(me, change),
  }

  await drain(outbox)
  expect(waiting(queue)).toEqual([])
  expect(await me.todos()).toMatchObject([
    { title: 'Ring the vet', dueDate: '2026-12-11', tags: ['pets'], completedAt: '2026-12-10T18:03:00.000Z' },
  ])
  const [{ change }] = refused(queue)
  queue = retry(queue, change.id, { toInbox: true })
  await drain(outbox)
  expect(await me.titles()).toEqual(['Ring the vet', 'Buy a lead'])
})

test('a change that was passed on and then replayed counts once, in either order', async () => {
  const { me } = await startApp()
  const { id: userId } = (await me.api('GET', '/me')).json
  const { id: todoId } = await me.add('Bins')
  for (const order of [
    ['passed on', 'replayed'],
    ['replayed', 'passed on'],
  ]) {
    const id = newId()
    for (const way of order) {
      if (way === 'replayed') await send(me, { id, userId, todoId, at: NOW, text: 'Bins', kind: 'complete' })
      else await me.with({ 'Change-Id': id }).post(`/todos/${todoId}/complete`)
      expect(await me.titles('filter=completed')).toEqual(way === order[0] ? ['Bins'] : [])
      await me.api('POST', `/todos/${todoId}/reopen`)
    }
  }
})

test('one user’s change is never made as another', async () => {
  const app = await startApp()
  const ana = await app.setUp('ana')
  const ben = await app.addUser('ben')
  const change = {
    id: newId(),
    userId: ben.id,
    todoId: newId(),
    at: NOW,
    text: 'His',
    kind: 'add',
    keep: [],
    defaults: {},
  }
  expect((await ana.api('POST', '/offline/changes', change)).status).toBe(401)
  expect(await ana.titles()).toEqual([])
})
