import { expect, test } from 'vitest'
import { startApp } from '../../support/app'
import { actionOf, elements, errorAbout, fieldsOf, linkTo } from '../../support/html'
import { numbered, reread } from '../../support/todos'

async function listOf(count: number) {
  const { me } = await startApp()
  const ids = []
  for (const title of numbered(count)) ids.push((await me.add(title)).id)
  const on = (page: string) => me.with({ Accept: 'text/html', Referer: me.url + page })
  const undo = async () => (await on('/').post(actionOf(await me.get('/'), 'Undo'))).headers.location
  return { me, ids, on, undo }
}

test.for(['complete', 'delete'])('Undo of %s comes back to the row', async (action) => {
  const { ids, on, undo } = await listOf(5)
  await on('/').post(`/todos/${ids[2]}/${action}`)
  expect(await undo()).toBe(`/#todo-${ids[2]}`)
})

test.for([
  [{ do: 'complete' }, 4],
  [{ do: 'delete' }, 4],
  [{ do: 'tag', tags: 'home' }, 3],
  [{ when: 'tomorrow' }, 3],
])('a bulk action (%o) and its Undo come back to the last row selected', async ([action, index]) => {
  const { ids, on, undo } = await listOf(6)
  const done = await on('/?select=1').post('/todos/bulk', { ids: [ids[1], ids[3]], ...action })
  expect(done.headers.location).toBe(`/#todo-${ids[index]}`)
  expect(await undo()).toBe(`/#todo-${ids[3]}`)
})

test('a bulk action on a later page stays on it', async () => {
  const { me, ids, on } = await listOf(53)
  const later = linkTo(await me.get('/'), 'More')
  const done = await on(`${later}&select=1`).post('/todos/bulk', { ids: [ids[51]], do: 'delete' })
  expect(done.headers.location).toBe(`${later}#todo-${ids[52]}`)
})

test('clearing completed todos comes back to the end of the list', async () => {
  const { me, ids, on } = await listOf(3)
  await me.api('POST', `/todos/${ids[0]}/complete`)
  const cleared = await on('/').post(`/lists/${(await me.todos())[0].listId}/clear-completed`)
  expect(cleared.headers.location).toBe(`/#todo-${ids[2]}`)
})

test('a new subtask is saved with the title and notes, and a refusal of one loses none of them', async () => {
  const { me } = await startApp()
  const todo = await me.add('Rent')
  const path = `/todos/${todo.id}`
  const send = async (typed) => me.post(path, { ...fieldsOf(await me.get(path), 'edit-text'), ...typed })
  const subtaskIn = (page) => elements(page, 'input').find(({ name }) => name === 'subtask').value

  const untitled = await send({ title: '', notes: 'By transfer', subtask: 'Ask Sam' })
  expect([untitled.status, fieldsOf(untitled, 'edit-text').notes, subtaskIn(untitled)]).toEqual([
    422,
    'By transfer',
    'Ask Sam',
  ])

  const long = 'x'.repeat(1001)
  const tooLong = await send({ title: 'Pay rent', subtask: long })
  expect([tooLong.status, subtaskIn(tooLong), errorAbout(tooLong, 'subtask')]).toEqual([
    422,
    long,
    expect.stringContaining('1,000'),
  ])

  expect((await send({ notes: 'By transfer', subtask: 'Ask Sam' })).status).toBe(303)
  expect(await reread(me, todo)).toMatchObject({ title: 'Pay rent', notes: 'By transfer' })
  expect(await me.titles(`parentId=${todo.id}`)).toEqual(['Ask Sam'])
})
