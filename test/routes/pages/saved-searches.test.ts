import { expect, test } from 'vitest'
import { LIMITS } from '@/model/limits'
import { pageIn } from '@/model/offline/copy'
import { viewAt } from '@/model/view-address'
import { keepHouse } from '@/operations/housekeeping'
import { NOW, share, startApp } from '../../support/app'
import { deviceOf } from '../../support/device'
import { followPage } from '../../support/events'
import {
  actionOf,
  elements,
  errorAbout,
  everyRow,
  fieldsOf,
  follow,
  linkTo,
  rowsOf,
  textOf,
} from '../../support/html'
import { addAll, numbered } from '../../support/todos'

/** It is Wednesday 16 December 2026. */
async function household() {
  const app = await startApp({ SIGNUP: 'open' })
  const ana = await app.setUp('ana')
  const ben = await app.addUser('ben')
  const { id: listId } = await ana.addList('Home')
  await share(ana, listId, ben)
  const { id: benId } = (await ben.api('GET', '/me')).json
  await ana.add({ title: 'Boiler', listId, dueDate: '2026-12-15', priority: 'high', assigneeId: benId })
  await ana.add({ title: 'Pills', dueDate: '2026-12-16', dueTime: '00:00' })
  await ana.add({ title: 'Bins', listId, dueDate: '2026-12-16', tags: ['yard'] })
  await ana.add({ title: 'Gifts', dueDate: '2026-12-22', priority: 'high' })
  await ana.add({ title: 'Tree', dueDate: '2026-12-23', priority: 'low', tags: ['yardwork'] })
  await ana.add({ title: 'Piano' })
  await ana.add({ title: 'Gutter', listId, dueDate: '2026-12-01', tags: ['yard'], completed: true })
  return { app, ana, ben, listId, benId }
}

const save = async (user, name: string, query: string): Promise<string> =>
  `/searches/${(await user.created('/searches', { name, query })).id}`

async function offlineRows(device, path: string): Promise<string[]> {
  const { account } = (await device.sync()).kept
  const viewer = { ...account, now: new Date(NOW), today: '2026-12-16' }
  const page = pageIn({ ...account, todos: device.todos }, viewer, viewAt(path, account.user.inboxId))
  return page.todos.map(({ title }) => title)
}

test('each filter finds the same on the page, once saved, in the API and offline', async () => {
  const { ana, listId, benId } = await household()
  const device = deviceOf(ana)
  const found = {
    [`listId=${listId}`]: ['Boiler', 'Bins', 'Gutter'],
    [`assigneeId=${benId}`]: ['Boiler'],
    [`assigneeId=none&listId=${listId}&state=active`]: ['Bins'],
    'tag=%23Yard': ['Bins', 'Gutter'],
    'priority=high': ['Boiler', 'Gifts'],
    'priority=none&q=pi': ['Pills', 'Piano'],
    'state=completed': ['Gutter'],
    'due=overdue': ['Boiler', 'Pills'],
    'due=today': ['Pills', 'Bins'],
    'due=this-week': ['Boiler', 'Pills', 'Bins'],
    'due=next-7-days': ['Pills', 'Bins', 'Gifts'],
    'due=next-30-days&dueFrom=2026-12-17&dueTo=2026-12-22': ['Gifts'],
    'due=none': ['Piano'],
    'due=any&q=pi': ['Pills'],
    'dueFrom=2026-12-22': ['Gifts', 'Tree'],
    'dueTo=2026-12-15&tag=&priority=': ['Boiler', 'Gutter'],
  }
  for (const [query, titles] of Object.entries(found)) {
    const saved = await save(ana, 'Mine', query)
    for (const path of [`/search?${query}`, saved]) {
      expect(rowsOf(await ana.get(path)), query).toEqual(titles)
      expect(await offlineRows(device, path), query).toEqual(titles)
    }
    const todos = (await ana.api('GET', `${saved}/todos`)).json
    expect(todos.map(({ title }) => title).sort(), query).toEqual(titles.toSorted())
  }
})

test('a user saves a search, changes it, renames it, deletes it and takes that back', async () => {
  const { ana } = await household()
  expect(textOf(await ana.get('/lists'))).not.toContain('Saved searches')
  const fields = fieldsOf(await ana.get('/search?priority=high'), 'search-filters')
  const naming = await ana.get(`/searches/new?${new URLSearchParams(fields)}`)
  const { action } = elements(naming, 'form').find((form) => form.class === 'stacked')
  expect(errorAbout(await ana.post(action, { name: ' ' }), 'name')).toBe('Give the search a name.')
  const path = (await ana.post(action, { name: 'Urgent' })).headers.location
  expect(linkTo(await ana.get('/today'), 'Urgent')).toBe(path)

  const changed = { ...fieldsOf(await ana.get(path), 'search-filters'), due: 'overdue' }
  expect(rowsOf(await follow(ana, ana.post(path, changed)))).toEqual(['Boiler'])
  await ana.post(`${path}/rename`, { name: 'Late' })

  const deleted = await follow(ana, ana.post(`${path}/delete`))
  expect(linkTo(deleted, 'Late')).toBeUndefined()
  expect((await ana.get(path)).status).toBe(404)
  const restored = await follow(ana, ana.post(actionOf(deleted, 'Undo')))
  expect([linkTo(restored, 'Late'), rowsOf(restored)]).toEqual([path, ['Boiler']])
})

test('a saved search follows the calendar, and what other people change', async () => {
  const { app, ana, ben, listId } = await household()
  const path = await save(ana, 'Urgent', 'priority=high&due=next-7-days')
  const stream = await followPage(ana, path)
  await ben.add({ title: 'Leak', listId, dueDate: '2026-12-17', priority: 'high' })
  expect(rowsOf({ text: (await stream.next()).data })).toEqual(['Leak'])
  app.setClock('2026-12-18T10:00:00Z')
  expect(rowsOf(await ana.get(path))).toEqual(['Gifts'])
})

test('a search shows nothing of a list that its user has lost, and does not widen', async () => {
  const { ana, ben, listId, benId } = await household()
  await ben.add('Own')
  const path = await save(ben, 'Theirs', `listId=${listId}`)
  expect(rowsOf(await ben.get(path))).toHaveLength(3)
  await ana.api('DELETE', `/lists/${listId}/members/${benId}`)
  const page = await ben.get(path)
  expect(rowsOf(page)).toEqual([])
  expect(textOf(page)).not.toContain('Home')
  expect(fieldsOf(page, 'search-filters').listId).toBe(listId)
  expect((await ben.api('GET', `${path}/todos`)).json).toEqual([])
  expect(await offlineRows(deviceOf(ben), path)).toEqual([])
})

test('a long result keeps its filters from page to page', async () => {
  const { me } = await startApp()
  await addAll(me, numbered(60, 'Gate'))
  await me.add({ title: 'Dated', dueDate: '2026-12-20' })
  await me.add({ title: 'Done', completed: true })
  const query = 'due=none&state=active'
  for (const path of [`/search?${query}`, await save(me, 'Someday', query)])
    expect(await everyRow(me, path)).toHaveLength(60)
})

test('a search that makes no sense is refused, and the saved one stays as it was', async () => {
  const { me } = await startApp()
  const path = await save(me, 'Mine', 'q=gate')
  const backwards = 'dueFrom=2027-01-02&dueTo=2027-01-01'
  const wrong = ['', 'q=+', 'colour=red', 'priority=urgent', 'dueTo=2027-02-30', 'listId=home', backwards]
  for (const query of [...wrong, `q=${'a'.repeat(LIMITS.searchWords + 1)}`])
    expect((await me.api('PATCH', path, { name: 'Other', query })).status, query).toBe(400)
  const refused = await follow(me, me.post(path, Object.fromEntries(new URLSearchParams(backwards))))
  expect(errorAbout(refused, 'dueTo')).toBe('The last day cannot be before the first.')
  expect((await me.api('GET', path)).json).toMatchObject({ name: 'Mine', query: 'q=gate' })
})

test('a user can keep only so many searches, and a deleted one is forgotten after a month', async () => {
  const { me, db } = await startApp()
  const deleted = await save(me, 'Old', 'q=gate')
  await me.api('DELETE', deleted)
  for (let count = 0; count < LIMITS.searches; count++) await save(me, 'Mine', 'q=gate')
  expect((await me.api('POST', '/searches', { name: 'More', query: 'q=gate' })).status).toBe(409)
  expect((await me.api('POST', `${deleted}/restore`)).status).toBe(409)
  await keepHouse({ config: {}, db, clock: () => new Date('2027-02-01'), log: console })
  expect((await me.api('POST', `${deleted}/restore`)).status).toBe(404)
  expect((await me.api('GET', '/searches')).json).toHaveLength(LIMITS.searches)
})

test('a program filters todos by priority, section and dates, and no bound is included', async () => {
  const { ana, listId } = await household()
  const section = await ana.created(`/lists/${listId}/sections`, { name: 'Repairs' })
  await ana.add({ title: 'Shelf', listId, sectionId: section.id })
  const found = {
    'priority=high': ['Boiler', 'Gifts'],
    [`priority=none&sectionId=none&listId=${listId}`]: ['Bins', 'Gutter'],
    [`sectionId=${section.id}`]: ['Shelf'],
    'dueBefore=2026-12-16': ['Boiler', 'Gutter'],
    'dueAfter=2026-12-16&dueBefore=2026-12-23': ['Gifts'],
    'dueAfter=9999-12-31': [],
    'completedAfter=2026-12-15': ['Gutter'],
    'completedAfter=2026-12-16': [],
    'completedAfter=2026-12-16T01:00:00%2B02:00': ['Gutter'],
    [`completedAfter=${new Date(NOW).toISOString()}`]: [],
  }
  for (const [query, titles] of Object.entries(found))
    expect((await ana.titles(query)).sort(), query).toEqual(titles)
  for (const query of ['priority=p1', 'dueBefore=soon', 'dueAfter=2026-13-01', 'completedAfter=9999-12-31'])
    expect((await ana.api('GET', `/todos?${query}`)).status, query).toBe(400)
})
