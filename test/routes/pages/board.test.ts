import { expect, test } from 'vitest'
import { share, startApp } from '../../support/app'
import { followPage } from '../../support/events'
import { actionOf, linkTo, rowsOf, textOf } from '../../support/html'
import { addAll, numbered, reread, UNKNOWN_ID } from '../../support/todos'

async function startBoard() {
  const app = await startApp()
  const ana = await app.setUp('ana')
  const { id: listId } = await ana.addList('Home')
  const list = `/lists/${listId}`
  const doing = await ana.created(`${list}/sections`, { name: 'Doing' })
  const done = await ana.created(`${list}/sections`, { name: 'Drying' })
  await ana.add({ title: 'Fence', listId, sectionId: doing.id })
  const gate = await ana.add({ title: 'Gate', listId })
  const shed = await ana.add({ title: 'Shed', listId, sectionId: doing.id })
  await ana.post(`${list}/layout`, { layout: 'board' })
  const columns = async () => columnsIn(await ana.get(list))
  return { app, ana, listId, list, doing, done, gate, shed, columns }
}

const columnsIn = ({ text }) =>
  text
    .split('id="below-board"')[0]
    .split('class="column"')
    .slice(1)
    .map((text) => rowsOf({ text }))

test('a board is one member’s own choice, even a viewer’s', async () => {
  const { app, ana, listId, list, columns } = await startBoard()
  const ben = await app.addUser('ben')
  await share(ana, listId, ben, 'viewer')
  expect(await columns()).toEqual([['Gate'], ['Fence', 'Shed'], []])
  expect(columnsIn(await ben.get(list))).toEqual([])

  expect((await ben.api('PATCH', list, { layout: 'board' })).json.layout).toBe('board')
  expect(columnsIn(await ben.get(list))).toHaveLength(3)
  expect((await ben.api('PATCH', list, { layout: 'wall' })).status).toBe(400)
})

test('a list with no sections offers no board, and shows none', async () => {
  const { me } = await startApp()
  await me.api('PATCH', '/lists/inbox', { layout: 'board' })
  expect((await me.get('/')).text).not.toMatch(/id="board"|Show as a/)
})

test('each column pages by itself, with script or without', async () => {
  const { ana, listId, list, done } = await startBoard()
  const titles = numbered(52)
  await addAll(ana, titles, { listId, sectionId: done.id })
  const first = await ana.get(list)
  expect(columnsIn(first)).toEqual([['Gate'], ['Fence', 'Shed'], titles.slice(0, 50)])
  const more = linkTo(first, 'More')
  expect(columnsIn(await ana.get(more))).toEqual([titles.slice(50)])
  const part = await ana.htmx(list).with({ 'HX-Request-Type': 'partial' }).get(more)
  expect(part.text).toContain(`hx-target="#rows-${done.id}"`)
  expect(rowsOf(part)).toEqual(titles.slice(50))
})

test('a column takes an add, a folded section still shows, and what has not started waits below', async () => {
  const { ana, listId, list, doing, done, columns } = await startBoard()
  await ana.post('/todos', { title: 'Roof', from: `${list}?add=${done.id}` })
  await ana.post(`/sections/${doing.id}/fold`, { folded: 'true' })
  await ana.add({ title: 'Hedge', listId, sectionId: done.id, startDate: '2027-05-01' })
  expect(await columns()).toEqual([['Gate'], ['Fence', 'Shed'], ['Roof']])
  expect(rowsOf(await ana.get(list)).at(-1)).toBe('Hedge')
})

test('another screen hears which column a todo has gone to', async () => {
  const { ana, list, done, gate } = await startBoard()
  const stream = await followPage(ana, list)
  await ana.api('PATCH', `/todos/${gate.id}`, { sectionId: done.id })
  const [, column] = (await stream.next()).data.split(`hx-target="#rows-${done.id}"`)
  expect(rowsOf({ text: column })).toEqual(['Gate'])
})

test('a todo opens beside its board', async () => {
  const { ana, shed } = await startBoard()
  const page = await ana.get(`/todos/${shed.id}`)
  expect(columnsIn(page)).toHaveLength(3)
  expect(textOf(page)).toMatch(/Section: ?Doing/)
})

test('every way of moving a todo to a section can be undone', async () => {
  const { ana, list, doing, gate, shed, columns } = await startBoard()
  const page = ana.htmx(list)
  for (const [path, form] of [
    [`/todos/${gate.id}`, { sectionId: doing.id }],
    [`/todos/${gate.id}/move`, { before: shed.id }],
    [`/todos/${gate.id}/move`, { section: 'next' }],
  ]) {
    const moved = await page.post(path, form)
    expect(textOf(moved)).toContain('Moved “Gate” to Doing')
    expect(await columns()).toEqual([[], ['Fence', 'Gate', 'Shed'], []])
    await ana.post(actionOf(moved, 'Undo'))
    expect(await columns()).toEqual([['Gate'], ['Fence', 'Shed'], []])
  }
})

test('Select moves several at once, or none if the section is not there', async () => {
  const { ana, list, done, gate, shed, columns } = await startBoard()
  const move = (sectionId) => ana.post('/todos/bulk', { do: 'section', ids: [gate.id, shed.id], sectionId })
  expect((await move(UNKNOWN_ID)).status).toBe(422)
  await move(done.id)
  const page = await ana.get(list)
  expect(columnsIn(page)).toEqual([[], ['Fence'], ['Gate', 'Shed']])
  await ana.post(actionOf(page, 'Undo'))
  expect(await columns()).toEqual([['Gate'], ['Fence', 'Shed'], []])
})

test('up and down stay within a section, and there is no section before the first', async () => {
  const { ana, gate, shed, columns } = await startBoard()
  await ana.post(`/todos/${shed.id}/move`, { direction: 'up' })
  await ana.post(`/todos/${gate.id}/move`, { section: 'previous' })
  expect(await columns()).toEqual([['Gate'], ['Shed', 'Fence'], []])
  expect((await reread(ana, gate)).version).toBe(1)
})
