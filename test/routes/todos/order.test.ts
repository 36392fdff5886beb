import fc from 'fast-check'
import { expect, test } from 'vitest'
import { startApp } from '../../support/app'
import { rowsOf } from '../../support/html'
import { addAll, numbered } from '../../support/todos'

test('plain buttons move a todo past its open neighbours, and stop at the ends', async () => {
  const { me } = await startApp()
  const [, done, last] = await addAll(me, ['A', 'Done', 'B'])
  await me.post(`/todos/${done.id}/complete`)
  const press = async (direction: string) => {
    await me.post(`/todos/${last.id}/move`, { direction })
    return rowsOf(await me.get('/')).join()
  }
  expect([await press('up'), await press('up')]).toEqual(['B,A,Done', 'B,A,Done'])
  expect([await press('down'), await press('down')]).toEqual(['A,B,Done', 'A,B,Done'])
})

test('a todo cannot be placed beside one of another list or parent', async () => {
  const { me } = await startApp()
  const todo = await me.add('A')
  const subtask = await me.add({ title: 'B', parentId: todo.id })
  const stranger = await me.add({ title: 'C', listId: (await me.addList('Home')).id })
  for (const { id } of [subtask, stranger])
    expect((await me.api('POST', `/todos/${todo.id}/move`, { after: id })).status).toBe(400)
})

test('200 moves into the same gap keep their order', async () => {
  const { me } = await startApp()
  const [first, ...rest] = await addAll(me, numbered(8))
  for (let move = 0; move < 200; move++) {
    rest.unshift(rest.pop())
    await me.api('POST', `/todos/${rest[0].id}/move`, { after: first.id })
    expect(await me.titles()).toEqual([first, ...rest].map(({ title }) => title))
  }
})

test('any moves, from any orders that a client gave, end as they would on paper', async () => {
  const { me } = await startApp()
  const order = fc.constantFrom(0, 0, 1, 1 + 2 ** -52, -1, 5e-324, 1e-7, 1e15, -1e15, 1e15 - 1)
  const move = fc.tuple(fc.nat(4), fc.nat(4), fc.constantFrom('before', 'after'))
  const orders = fc.array(order, { minLength: 5, maxLength: 5 })
  const property = fc.asyncProperty(orders, fc.array(move, { minLength: 4 }), async (orders, moves) => {
    const { id: listId } = await me.addList('Paper')
    const ids = async () => (await me.todos(`listId=${listId}`)).map(({ id }) => id)
    for (const order of orders) await me.add({ title: 'A', order, listId })
    const paper = await ids()
    for (const [from, to, side] of moves.filter(([from, to]) => from !== to)) {
      const [id, anchor] = [paper[from], paper[to]]
      await me.api('POST', `/todos/${id}/move`, { [side]: anchor })
      paper.splice(from, 1)
      paper.splice(paper.indexOf(anchor) + (side === 'after' ? 1 : 0), 0, id)
    }
    const added = await me.add({ title: 'Last', listId })
    expect(await ids()).toEqual([...paper, added.id])
    expect((await me.api('PUT', `/todos/${added.id}`, added)).json).toEqual(added)
  })
  await fc.assert(property, { seed: 3, numRuns: 15 })
})
