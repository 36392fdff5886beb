import { expect, test } from 'vitest'
import { share, startApp } from '../../support/app'
import { errorAbout, follow, rowsOf, textOf } from '../../support/html'
import { addAll, numbered, reread, undoOf } from '../../support/todos'

const tagsOf = (user, todos) => Promise.all(todos.map(async (todo) => (await reread(user, todo)).tags))

test('renaming a tag onto another merges them, in completed and trashed todos too, until Undo', async () => {
  const { me } = await startApp()
  const both = await me.add({ title: 'Milk', tags: ['shop', 'food', 'shops'] })
  const done = await me.add({ title: 'Eggs', tags: ['shop'], completed: true })
  const binned = await me.add({ title: 'Ham', tags: ['shop'] })
  await me.api('DELETE', `/todos/${binned.id}`)
  const trashedTags = async () => (await me.todos('filter=trash'))[0].tags

  const undo = await undoOf(me, '/tags/shop/rename', { name: '#Food' })
  expect([...(await tagsOf(me, [both, done])), await trashedTags()]).toEqual([
    ['food', 'shops'],
    ['food'],
    ['food'],
  ])
  expect(rowsOf(await me.get('/tags/food'))).toEqual(['Milk', 'Eggs'])
  await me.post(undo)
  expect([...(await tagsOf(me, [both, done])), await trashedTags()]).toEqual([both.tags, ['shop'], ['shop']])
})

test('a tag is deleted from more todos than one slice holds, with one Undo', async () => {
  const { me } = await startApp()
  await addAll(me, numbered(120), { tags: ['50%/off'] })
  const { json } = await me.api('DELETE', `/tags/${encodeURIComponent('50%/off')}`)
  expect([json.changed, (await me.api('GET', '/tags')).json]).toEqual([120, []])
  await me.api('POST', `/undo/${json.undoId}`)
  expect((await me.api('GET', '/tags')).json).toEqual([{ name: '50%/off', count: 120 }])
})

test('a tag stays in lists that the user can only view, and they are told', async () => {
  const app = await startApp()
  const [ann, vic] = [await app.setUp('ann'), await app.addUser('vic')]
  const list = await ann.addList('Home')
  await share(ann, list.id, vic, 'viewer')
  const hers = [
    await ann.add({ title: 'Mop', tags: ['wet'], listId: list.id }),
    await ann.add({ title: 'Swim', tags: ['wet'] }),
  ]
  await vic.add({ title: 'Row', tags: ['wet'] })
  expect(textOf(await follow(vic, vic.post('/tags/wet/delete')))).toContain(
    'Took #wet off 1 todo. 1 todo keeps it',
  )
  expect((await vic.api('PATCH', '/tags/wet', { name: 'dry' })).status).toBe(403)
  expect(await tagsOf(ann, hers)).toEqual([['wet'], ['wet']])
})

test('an empty or overlong name, or an unknown tag, is refused', async () => {
  const { me } = await startApp()
  const todo = await me.add({ title: 'Milk', tags: ['shop'] })
  for (const name of [' # ', '..', 'x'.repeat(500)])
    expect((await me.api('PATCH', '/tags/shop', { name })).status).toBe(400)
  const refused = await me.post('/tags/shop/rename', { name: '' })
  expect([refused.status, errorAbout(refused, 'name')]).toEqual([422, 'A tag needs a name.'])
  expect((await me.api('DELETE', '/tags/sho_')).status).toBe(404)
  expect(await reread(me, todo)).toEqual(todo)
})

test('saved searches follow a merged tag, and Undo brings back only those that did', async () => {
  const { me } = await startApp()
  await me.add({ title: 'Milk', tags: ['shop'] })
  for (const query of ['q=milk&tag=shop', 'tag=food'])
    await me.api('POST', '/searches', { name: query, query })
  const queries = async () => (await me.api('GET', '/searches')).json.map(({ query }) => query).sort()

  const undo = await undoOf(me, '/tags/shop/rename', { name: 'Food' })
  expect(await queries()).toEqual(['q=milk&tag=food', 'tag=food'])
  await me.post(undo)
  expect(await queries()).toEqual(['q=milk&tag=shop', 'tag=food'])
})
