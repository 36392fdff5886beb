import { expect, test } from 'vitest'
import { share, startApp } from '../../support/app'
import { textOf } from '../../support/html'
import { importInto, listNames, listsOf, undo } from '../../transfer/requests'

const FILE = 'Pay rent +Home @money\n  Find the card\nBuy milk\n'

test('undo removes the todos and the new lists, and the file can come again', async () => {
  const { me } = await startApp()
  await me.add('Mine')
  const { id } = (await importInto(me, FILE)).json
  expect((await undo(me, id)).json).toEqual({ removed: 3, trashed: 0 })
  expect(await me.titles()).toEqual(['Mine'])
  expect(await me.titles('filter=trash')).toEqual([])
  expect(await listsOf(me)).toMatchObject([{ active: 1 }])
  expect((await me.api('GET', '/tags')).json).toEqual([])

  expect((await importInto(me, FILE)).json.imported).toBe(3)
  await undo(me, id)
  expect(await me.todos()).toHaveLength(4)
})

test('undo puts later work in the trash, from where it comes back whole', async () => {
  const { me } = await startApp()
  const { id } = (await importInto(me, 'Pack\n  Socks\n  Hat\nCook\nRest\n')).json
  const [pack, socks, , cook] = await me.todos()
  await me.api('PATCH', `/todos/${socks.id}`, { notes: 'The warm ones' })
  await me.add({ title: 'Buy leeks', parentId: cook.id })

  expect((await undo(me, id)).json).toEqual({ removed: 2, trashed: 3 })
  expect(await me.titles()).toEqual([])
  for (const todo of [pack, cook]) await me.api('POST', `/todos/${todo.id}/restore`)
  expect(await me.titles()).toEqual(['Pack', 'Socks', 'Cook', 'Buy leeks'])
  expect(textOf(await me.get('/')).match(/\d+ of \d+(?! completed)/g)).toEqual(['0 of 1', '0 of 1'])
})

test('undo keeps a new list that has since been shared or added to', async () => {
  const app = await startApp()
  const ana = await app.setUp('ana')
  const { id } = (await importInto(ana, 'a +Shared\nb +Used\nc +Deleted\n')).json
  const [, shared, used, deleted] = await listsOf(ana)
  await share(ana, shared.id, await app.addUser('ben'))
  await ana.add({ title: 'Mine', listId: used.id })
  await ana.api('DELETE', `/lists/${deleted.id}`)

  await undo(ana, id)
  expect(await listNames(ana)).toEqual(['Inbox', 'Shared', 'Used'])
  expect(await ana.titles()).toEqual(['Mine'])
  expect((await ana.api('POST', `/lists/${deleted.id}/restore`)).status).toBe(404)
})

test('nobody else can undo my import, nor I in a list that I may no longer edit', async () => {
  const app = await startApp()
  const ana = await app.setUp('ana')
  const ben = await app.addUser('ben')
  const shop = await ana.addList('Shop')
  await share(ana, shop.id, ben)
  const { id } = (await importInto(ben, 'Milk +Shop\n')).json
  expect((await undo(ana, id)).status).toBe(404)

  await ana.post(`/lists/${shop.id}/members/${ben.id}/role`, { role: 'viewer' })
  expect((await undo(ben, id)).json.removed).toBe(0)
  expect(await ana.titles()).toEqual(['Milk'])
})
