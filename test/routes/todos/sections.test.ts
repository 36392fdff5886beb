import { expect, test } from 'vitest'
import { LIMITS } from '@/model/limits'
import { share, startApp } from '../../support/app'
import { followPage } from '../../support/events'
import { elements, errorAbout, everyRow, follow, paneOf, rowsOf, textOf } from '../../support/html'
import { settled } from '../../support/jobs'
import { addAll, numbered, reread, undoOf } from '../../support/todos'

async function startHome() {
  const app = await startApp({ SIGNUP: 'open' })
  const ana = await app.setUp('ana')
  const { id: listId } = await ana.addList('Home')
  const list = `/lists/${listId}`
  const chores = await ana.created(`${list}/sections`, { name: 'Chores' })
  const repairs = await ana.created(`${list}/sections`, { name: 'Repairs' })
  const names = async () => (await ana.api('GET', `${list}/sections`)).json.map(({ name }) => name)
  return { app, ana, listId, list, chores, repairs, names }
}

const keysOf = (page) => elements(page, 'li').flatMap((item) => item['data-key'] ?? [])

test('sections are added, renamed and reordered, by forms and by the API', async () => {
  const { ana, list, chores, repairs, names } = await startHome()
  expect(chores).toEqual({ id: chores.id, name: 'Chores', order: 1 })
  await ana.post(`${list}/sections`, { name: ' Garden ' })
  await ana.post(`/sections/${repairs.id}/rename`, { name: 'Mending' })
  await ana.post(`/sections/${repairs.id}/move`, { direction: 'up' })
  expect(await names()).toEqual(['Mending', 'Chores', 'Garden'])
  await ana.api('PATCH', `/sections/${chores.id}`, { ...chores, order: 9 })
  expect(textOf(await ana.get(list))).toMatch(/Mending.*Garden.*Chores/)

  expect(errorAbout(await ana.post(`${list}/sections`, { name: ' ' }), 'name')).toBe(
    'A section needs a name.',
  )
  for (const body of [{ name: 'x'.repeat(201) }, { order: 1e16 }])
    expect((await ana.api('PATCH', `/sections/${chores.id}`, body)).status).toBe(400)
  for (const name of numbered(LIMITS.sections - 3)) await ana.created(`${list}/sections`, { name })
  expect((await ana.api('POST', `${list}/sections`, { name: 'One more' })).status).toBe(409)
})

test('a todo leaves its section with its list or for a parent, and Undo puts it back', async () => {
  const { ana, listId, chores } = await startHome()
  const parent = await ana.add({ title: 'Kitchen', listId })
  const todo = await ana.add({ text: 'Mop every day', listId, sectionId: chores.id })
  for (const place of [{ listId: 'inbox' }, { parentId: parent.id }]) {
    expect((await ana.api('POST', '/todos', { title: 'Dust', ...place, sectionId: chores.id })).status).toBe(
      400,
    )
    const undo = await undoOf(ana, `/todos/${todo.id}`, place)
    expect((await reread(ana, todo)).sectionId).toBeNull()
    await ana.post(undo)
    expect(await reread(ana, todo)).toMatchObject({ listId, parentId: null, sectionId: chores.id })
  }
  const pane = textOf(paneOf(await ana.get(`/todos/${todo.id}`)))
  expect(pane).toContain('Home / Chores')
  expect(pane).toContain('moved it to the section Chores')

  await ana.post(`/todos/${todo.id}/complete`)
  expect((await ana.todos('filter=active')).find(({ title }) => title === 'Mop').sectionId).toBe(chores.id)
})

test('every sort and filter pages through the sections in order, with completed todos last', async () => {
  const { ana, listId, list, chores, repairs } = await startHome()
  const [mend, sweep] = [numbered(55, 'Mend'), numbered(48, 'Sweep')]
  await ana.add({ title: 'Done', listId, sectionId: chores.id, completed: true })
  await addAll(ana, mend, { listId, sectionId: repairs.id })
  await addAll(ana, sweep, { listId, sectionId: chores.id })
  await ana.add({ title: 'Leak', listId, sectionId: repairs.id, priority: 'high', dueDate: '2026-12-20' })
  await addAll(ana, ['Loose', 'Stray'], { listId })
  for (const sort of ['manual', 'due', 'priority']) {
    await ana.api('PATCH', list, { sort })
    const repairing = sort === 'manual' ? [...mend, 'Leak'] : ['Leak', ...mend]
    const open = ['Loose', 'Stray', ...sweep, ...repairing]
    expect(await everyRow(ana, list)).toEqual([...open, 'Done'])
    expect(await everyRow(ana, `${list}?filter=active`)).toEqual(open)
    expect(await everyRow(ana, `${list}?filter=completed`)).toEqual(['Done'])
    expect(await everyRow(ana, `${list}?section=${repairs.id}`)).toEqual(repairing)
    expect(await everyRow(ana, `${list}?section=none`)).toEqual(['Loose', 'Stray'])
  }
  expect((await ana.get(list)).text).not.toContain(`section-${repairs.id}`)
})

test('each member folds for themselves, even a viewer', async () => {
  const { app, ana, listId, list, chores } = await startHome()
  const vic = await app.addUser('vic')
  await share(ana, listId, vic, 'viewer')
  await ana.add({ title: 'Mop', listId, sectionId: chores.id })
  expect(rowsOf(await follow(vic, vic.post(`/sections/${chores.id}/fold`, { folded: 'true' })))).toEqual([])
  expect(rowsOf(await ana.get(list))).toEqual(['Mop'])
  await vic.post(`/sections/${chores.id}/fold`, { folded: 'false' })
  expect(rowsOf(await vic.get(list))).toEqual(['Mop'])
})

test('a todo added into a section reaches other screens under its heading, or the list if the section has gone', async () => {
  const { ana, list, repairs } = await startHome()
  const adding = ana.htmx(`${list}?add=${repairs.id}`)
  const stream = await followPage(ana, list)
  await adding.post('/todos', { title: 'Gate' })
  const [key] = keysOf({ text: (await stream.next()).data })
  expect(keysOf(await ana.get(list))).toEqual(['0_1_-Infinity_', '0_2_-Infinity_', key])

  await adding.post('/todos', { title: 'Stamps +Inbox' })
  await ana.api('DELETE', `/sections/${repairs.id}`)
  await adding.post('/todos', { title: 'Roof' })
  expect((await ana.titles()).sort()).toEqual(['Gate', 'Roof', 'Stamps'])
})

test('deleting a section keeps its todos, and Undo puts them back in it, those in the trash too', async () => {
  const { ana, listId, list, chores, repairs, names } = await startHome()
  const todos = await addAll(ana, numbered(120), { listId, sectionId: chores.id })
  await ana.api('DELETE', `/todos/${todos[0].id}`)
  const sectionIds = async () => {
    const all = [...(await ana.todos('limit=500')), ...(await ana.todos('filter=trash'))]
    return all.map(({ sectionId }) => sectionId)
  }
  const undo = await undoOf(ana, `/sections/${chores.id}/delete`)
  expect(await names()).toEqual(['Repairs'])
  expect(await sectionIds()).toEqual(todos.map(() => null))
  expect(await everyRow(ana, list)).toHaveLength(119)

  await settled(ana, ana.post(undo))
  expect(await sectionIds()).toEqual(todos.map(() => chores.id))
  await ana.post(await undoOf(ana, `/sections/${repairs.id}/delete`))
  expect(await names()).toEqual(['Chores', 'Repairs'])
})

test('a program brings back a deleted section with its todos', async () => {
  const { ana, listId, chores } = await startHome()
  await ana.add({ title: 'Sweep', listId, sectionId: chores.id })
  const undo = (await ana.api('DELETE', `/sections/${chores.id}`)).headers['undo-id']
  expect((await ana.api('POST', `/sections/${chores.id}/restore?undo=${undo}`)).json).toEqual(chores)
  expect(await ana.todos('limit=5')).toMatchObject([{ sectionId: chores.id }])
})

test('a moved todo tells of its list before its section, and of its start in lower case', async () => {
  const { ana, listId, chores } = await startHome()
  const { id } = await ana.add({ title: 'Sweep', startDate: '2026-12-15', dueDate: '2026-12-24' })
  await ana.api('PATCH', `/todos/${id}`, { listId, sectionId: chores.id })
  const { text } = await ana.get(`/todos/${id}`)
  expect(text).toMatch(/moved it from.*moved it to the section/s)
  expect(text).toContain('started yesterday')
})
