import { describe, expect, test } from 'vitest'
import { startApp } from '../../support/app'
import { errorAbout, everyRow, follow, linkTo, named, rowsOf, textOf } from '../../support/html'
import { addAll, numbered, UNKNOWN_ID } from '../../support/todos'

describe('with no script', () => {
  test('a user adds, completes, reopens, renames and deletes a todo', async () => {
    const { me } = await startApp()
    await me.post('/todos', { title: '  Water the ferns ' })
    const added = await follow(me, me.post('/todos', { title: 'Oil the gate' }))
    expect(rowsOf(added)).toEqual(['Water the ferns', 'Oil the gate'])
    expect(named(added, 'New todo')).toHaveProperty('autofocus')
    const [{ id }] = await me.todos()

    const completed = await follow(me, me.post(`/todos/${id}/complete`))
    expect(named(completed, 'Water the ferns')?.['aria-checked']).toBe('true')
    expect(textOf(completed)).toContain('1 of 2 completed')
    expect(rowsOf(await me.get(linkTo(completed, 'Active 1')))).toEqual(['Oil the gate'])
    expect(rowsOf(await me.get(linkTo(completed, 'Completed 1')))).toEqual(['Water the ferns'])

    await me.post(`/todos/${id}/reopen`)
    const renamed = await follow(me, me.post(`/todos/${id}/rename`, { title: 'Mist the ferns tomorrow' }))
    expect(rowsOf(renamed)).toEqual(['Mist the ferns tomorrow', 'Oil the gate'])
    expect(named(renamed, 'Delete Mist the ferns tomorrow')).toBeDefined()
    expect(rowsOf(await follow(me, me.post(`/todos/${id}/delete`)))).toEqual(['Oil the gate'])
  })

  test('a form goes back to the page it was on, filter and all, and never off the site', async () => {
    const { me, url } = await startApp()
    const list = await me.addList('Garden')
    const { id } = await me.add({ title: 'Rake', listId: list.id })
    const back = async (path: string, Referer: string, form = {}) =>
      (await me.with({ Referer }).post(path, form)).headers.location
    const home = `/lists/${list.id}`

    for (const path of [`/todos/${id}/complete`, `${home}/reopen-all`, `${home}/complete-all`]) {
      expect(await back(path, `${url}${home}?filter=active`)).toBe(`${home}?filter=active`)
      expect(await back(path, `${url}/`, { from: '/today' })).toBe('/today')
      expect(await back(path, 'https://elsewhere.example/')).toBe(home)
      expect(await back(path, '', { from: '//elsewhere.example/' })).toBe(home)
      // The address that a refused add leaves in the browser.
      expect(await back(path, `${url}/todos`)).toBe(home)
    }
  })

  test('a refused title is kept, with the reason beside it', async () => {
    const { me } = await startApp()
    const list = await me.addList('Garden')
    const title = 'x'.repeat(1001)
    for (const origin of [{ from: `/lists/${list.id}` }, {}]) {
      const refused = await me.post('/todos', { title, listId: list.id, ...origin })
      expect(refused.status).toBe(422)
      expect(named(refused, 'New todo')?.value).toBe(title)
      expect(errorAbout(refused, 'title')).toBe('A title can have at most 1,000 characters.')
      expect(refused.text).toMatch(/<title>Garden/)
    }
    const lost = await me.post('/todos', { title: 'Prune the pear', listId: UNKNOWN_ID })
    expect([lost.status, textOf(lost)]).toEqual([404, expect.stringContaining('Prune the pear')])
    expect(await me.todos()).toEqual([])
  })

  test('a title edited to nothing is an error that keeps the old title', async () => {
    const { me } = await startApp()
    const { id } = await me.add('Rake')
    for (const user of [me, me.htmx()]) {
      const refused = await user.post(`/todos/${id}/rename`, { title: ' ' })
      expect([refused.status, named(refused, 'Title')?.value]).toEqual([422, 'Rake'])
      expect(errorAbout(refused, 'title')).toBe('A todo needs a title.')
    }
    expect(await me.titles()).toEqual(['Rake'])
  })

  test('a user completes all, reopens all and clears completed', async () => {
    const { me } = await startApp()
    const [first] = await addAll(me, numbered(3))
    const press = async (action: string) => textOf(await follow(me, me.post(`/lists/inbox/${action}`)))
    expect(await press('complete-all')).toContain('3 of 3 completed')
    expect(await press('reopen-all')).toContain('0 of 3 completed')
    await me.post(`/todos/${first.id}/complete`)
    expect(await press('clear-completed')).toContain('0 of 2 completed')
    expect(await me.titles('filter=trash')).toEqual(['Todo 1'])
  })
})

describe('with htmx', () => {
  test('a change brings its row and the counts, and no page', async () => {
    const { me } = await startApp()
    await me.add('Rake')
    const added = await me.htmx().post('/todos', { title: 'Sweep' })
    expect([added.status, rowsOf(added)]).toEqual([200, ['Sweep']])
    expect(textOf(added)).toMatch(/0 of 2 completed.*Active 2/)
    expect(added.text).not.toContain('<html')

    const [{ id }] = await me.todos()
    const completed = await me.htmx('/?filter=active').post(`/todos/${id}/complete`)
    expect(rowsOf(completed)).toEqual([])
    expect(textOf(completed)).toMatch(/1 of 2 completed.*Active 1.*Undo/)
  })

  test('boosted links and Back get whole pages, and caches are told what decides', async () => {
    const { me } = await startApp()
    const part = await me.htmx().get('/')
    expect(part.text).not.toContain('<html')
    const wholes = { 'HX-Boosted': 'true', 'HX-History-Restore-Request': 'true', 'HX-Request-Type': 'full' }
    for (const [name, value] of Object.entries(wholes)) {
      const whole = await me
        .htmx()
        .with({ [name]: value })
        .get('/')
      expect(whole.text).toMatch(/^<!doctype html>/)
      for (const { headers } of [part, whole])
        expect(headers.vary.split(', ')).toEqual(expect.arrayContaining([name, 'HX-Request']))
    }
  })

  test('a refusal replaces no row', async () => {
    const { me } = await startApp()
    const empty = await me.htmx().post('/todos', { title: '' })
    const gone = await me.htmx().post(`/todos/${UNKNOWN_ID}/complete`)
    expect([empty.status, empty.headers['hx-reswap']]).toEqual([422, 'none'])
    expect([gone.status, gone.headers['hx-reswap']]).toEqual([404, 'none'])
    expect(textOf(empty)).toBe('A todo needs a title.')
  })

  test('an add that is sent several times arrives once', async () => {
    const { me } = await startApp()
    const send = () => me.htmx().post('/todos', { title: 'Rake', id: UNKNOWN_ID })
    const answers = await Promise.all([send(), send(), send()])
    expect(answers.map(rowsOf)).toEqual([['Rake'], ['Rake'], ['Rake']])
    expect(await me.titles()).toEqual(['Rake'])
  })
})

describe('a long list', () => {
  test('comes 50 rows at a time, with no gap or repeat when rows go meanwhile', async () => {
    const { me } = await startApp()
    const todos = await addAll(me, numbered(53))
    const first = await me.get('/')
    expect(rowsOf(first)).toEqual(numbered(50))
    await me.post('/todos/bulk', { do: 'delete', ids: [todos[0].id, todos[49].id] })
    for (const user of [me, me.htmx()]) {
      const second = await user.get(linkTo(first, 'More'))
      expect(rowsOf(second)).toEqual(['Todo 51', 'Todo 52', 'Todo 53'])
      expect(linkTo(second, 'More')).toBeUndefined()
    }
  })

  test('shows a todo just added, and keeps open todos ahead of completed ones', async () => {
    const { me } = await startApp()
    await addAll(me, numbered(51))
    expect(rowsOf(await follow(me, me.post('/todos', { title: 'Plain' })))).toContain('Plain')
    expect(rowsOf(await me.htmx().post('/todos', { title: 'Quick' }))).toEqual(['Quick'])

    await me.post('/lists/inbox/complete-all')
    await me.add('Still to do')
    expect(await everyRow(me, '/')).toEqual(['Still to do', ...numbered(51), 'Plain', 'Quick'])
  })

  test('pages in every view and sort, even when every todo ties', async () => {
    const { me } = await startApp()
    const titles = numbered(52)
    const todos = await addAll(me, titles, {
      order: 0.1,
      dueDate: '2026-12-16',
      tags: ['a'],
      priority: 'low',
    })
    for (const path of ['/today', '/tags/a', '/search?q=todo'])
      expect(await everyRow(me, path)).toEqual(titles)
    for (const sort of ['due', 'priority', 'manual']) {
      await me.post('/lists/inbox/sort', { sort })
      expect(await everyRow(me, '/')).toEqual(titles)
    }
    await me.post('/todos/bulk', { when: 'tomorrow', ids: todos.map(({ id }) => id) })
    expect(await everyRow(me, '/upcoming')).toEqual(titles)
    await me.api('DELETE', '/lists/inbox/todos')
    const rest = await me.get(linkTo(await me.get('/trash'), 'More'))
    expect([50, 51, 52].map((n) => !!named(rest, `Restore Todo ${n}`))).toEqual([false, true, true])
  })
})

test('an action on all is offered only on a tab that shows its todos', async () => {
  const { me } = await startApp()
  await me.add({ title: 'Done', completed: true })
  const { id } = await me.add('Open')
  const offered = (text: string) => text.match(/Complete all|Reopen all|Clear completed/g) ?? []
  const on = async (filter: string) => offered((await me.get(`/?filter=${filter}`)).text)
  expect([await on('all'), await on('active'), await on('completed')]).toEqual([
    ['Complete all', 'Clear completed'],
    ['Complete all'],
    ['Reopen all', 'Clear completed'],
  ])
  expect(offered((await me.htmx('/?filter=active').post(`/todos/${id}/complete`)).text)).toEqual([])
})
