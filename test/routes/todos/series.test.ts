import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { startApp } from '../../support/app'
import type { Client } from '../../support/client'
import { actionOf, follow, textOf } from '../../support/html'
import { reread, undoOf } from '../../support/todos'
import { exported, importInto } from '../../transfer/requests'

const open = (me: Client, title: string) => me.todos(`filter=active&q=${title}`)
const openDates = async (me: Client, title: string) => (await open(me, title)).map(({ dueDate }) => dueDate)

/** Completes the first open todo of that title, and returns the dates of those that are then open. */
async function tick(me: Client, title: string) {
  const [todo] = await open(me, title)
  await me.post(`/todos/${todo.id}/complete`)
  return openDates(me, title)
}

describe('moving one occurrence', () => {
  test.each([
    ['FREQ=MONTHLY', '2026-12-15', '2026-12-19', ['2027-01-15', '2027-02-15']],
    ['FREQ=MONTHLY', '2026-12-20', '2026-12-17', ['2027-01-20', '2027-02-20']],
    ['FREQ=MONTHLY', '2027-01-31', '2027-02-02', ['2027-02-28', '2027-03-31']],
    ['FREQ=WEEKLY;INTERVAL=2', '2026-12-11', '2026-12-16', ['2026-12-25', '2027-01-08']],
    ['FREQ=WEEKLY;INTERVAL=2;BYDAY=FR', '2026-12-18', '2026-12-16', ['2027-01-01', '2027-01-15']],
  ])('%s from %s to %s leaves the series', async (repeat, dueDate, moved, later) => {
    const { me } = await startApp()
    const { id } = await me.add({ title: 'Rent', repeat, dueDate })
    await me.post(`/todos/${id}/reschedule`, { when: 'next-week' })
    await me.api('POST', '/todos/bulk', { action: 'reschedule', ids: [id], dueDate: moved })
    expect([...(await tick(me, 'rent')), ...(await tick(me, 'rent'))]).toEqual(later)
  })

  test('bringing forward the short month of a series on the 31st skips and repeats nothing', async () => {
    const { me } = await startApp()
    await me.add({ title: 'Rent', repeat: 'FREQ=MONTHLY', dueDate: '2027-01-31' })
    await tick(me, 'rent')
    const [february] = await open(me, 'rent')
    await me.post(`/todos/${february.id}/reschedule`, { dueDate: '2027-02-26' })
    expect(await tick(me, 'rent')).toEqual(['2027-03-31'])
  })

  test('catching up leaves the series, and its subtasks, on their days', async () => {
    const { me } = await startApp()
    const { id } = await me.add({ title: 'Rent', repeat: 'FREQ=MONTHLY', dueDate: '2026-12-12' })
    await me.add({ title: 'Transfer', parentId: id, dueDate: '2026-12-10' })
    await me.post('/today/catch-up')
    expect([await tick(me, 'rent'), await openDates(me, 'transfer')]).toEqual([
      ['2027-01-12'],
      ['2027-01-10'],
    ])
  })

  test("a todo's page moves one occurrence or the series, and PATCH the series", async () => {
    const { me } = await startApp()
    const { id } = await me.add({
      title: 'Rent',
      repeat: 'FREQ=MONTHLY;BYMONTHDAY=20',
      dueDate: '2026-12-20',
    })
    const save = async (todoId: string, fields: object) => {
      const { repeat, dueDate } = await reread(me, { id: todoId })
      const form = { repeatUnit: 'month', base: JSON.stringify({ repeat, dueDate }), dueDate }
      await me.post(`/todos/${todoId}`, { ...form, ...fields })
    }
    await save(id, { dueDate: '2026-12-22', moves: 'occurrence' })
    expect(textOf(await me.get(`/todos/${id}`))).toContain('This one was moved from Sun 20 Dec')
    await save(id, { title: 'Rent!', movedFrom: '2026-12-20', moves: 'occurrence' })
    expect(await tick(me, 'rent')).toEqual(['2027-01-20'])

    const [january] = await open(me, 'rent')
    await me.post(`/todos/${january.id}/reschedule`, { dueDate: '2027-01-23' })
    await save(january.id, { movedFrom: '2027-01-20', moves: 'series' })
    expect(await tick(me, 'rent')).toEqual(['2027-02-23'])

    const [february] = await open(me, 'rent')
    await me.post(`/todos/${february.id}/reschedule`, { dueDate: '2027-02-24' })
    await me.api('PATCH', `/todos/${february.id}`, { dueDate: '2027-02-03' })
    expect(await tick(me, 'rent')).toEqual(['2027-03-03'])
  })

  test.each(['json', 'csv', 'ics', 'todotxt'])(
    'a moved occurrence is still one after an export as %s',
    async (format) => {
      const [{ me }, { me: other }] = [await startApp(), await startApp()]
      const { id } = await me.add({ title: 'Rent', repeat: 'FREQ=MONTHLY', dueDate: '2026-12-20' })
      await me.post(`/todos/${id}/reschedule`, { when: 'today' })
      await importInto(other, await exported(me, `format=${format}`))
      expect(await tick(other, 'rent')).toEqual(['2027-01-20'])
    },
  )
})

test.each([
  ['2026-12-16T22:00:00Z', '23:30', '2026-12-16'],
  ['2026-12-16T23:30:00Z', '23:30', '2026-12-17'],
  ['2026-12-16T06:00:00Z', null, '2026-12-17'],
])('an overdue daily repeat ticked at %s and timed %s is next due %s', async (now, dueTime, next) => {
  const { me, setClock } = await startApp()
  await me.add({ title: 'Pills', repeat: 'FREQ=DAILY', dueDate: '2026-12-14', dueTime })
  setClock(now)
  expect(await tick(me, 'pills')).toEqual([next])
})

describe('a subtask with a repeat of its own', () => {
  test.each([
    ['2026-12-16', true],
    ['2026-12-16', false],
    ['2026-12-17', true],
    ['2026-12-18', true],
    ['2026-12-18', false],
  ])('due weekly from %s, ticked first: %s, moves a week each round', async (dueDate, isTicked) => {
    const { me } = await startApp()
    const { id } = await me.add({ title: 'Clean', repeat: 'FREQ=WEEKLY', dueDate: '2026-12-17' })
    await me.add({ title: 'Mop', parentId: id, repeat: 'FREQ=WEEKLY', dueDate })
    for (const weeks of [1, 2, 3]) {
      if (isTicked) await tick(me, 'mop')
      await tick(me, 'clean')
      const expected = new Date(Date.parse(dueDate) + weeks * 7 * 86_400_000).toISOString().slice(0, 10)
      expect(await openDates(me, 'mop')).toEqual([expected])
    }
  })

  test.each([
    ['FREQ=MONTHLY', 'FREQ=WEEKLY;BYDAY=MO', '2026-12-21', ['2026-12-28']],
    ['FREQ=DAILY', 'FREQ=WEEKLY;BYDAY=MO', '2026-12-21', ['2026-12-21']],
    ['FREQ=WEEKLY', 'FREQ=MONTHLY', '2027-01-05', ['2027-01-05']],
    ['FREQ=WEEKLY', 'FREQ=DAILY;COUNT=1', '2026-12-16', []],
  ])('under %s, keeps to %s', async (parentRule, repeat, dueDate, expected) => {
    const { me } = await startApp()
    const { id } = await me.add({ title: 'Clean', repeat: parentRule, dueDate: '2026-12-17' })
    await me.add({ title: 'Mop', parentId: id, repeat, dueDate })
    await tick(me, 'clean')
    expect(await openDates(me, 'mop')).toEqual(expected)
  })
})

describe('a series does not fork', () => {
  async function fourDays(me: Client) {
    await me.add({ title: 'Water', repeat: 'FREQ=DAILY', dueDate: '2026-12-16' })
    for (let day = 0; day < 3; day++) await tick(me, 'water')
    return (await me.todos()).toSorted((a, b) => a.dueDate.localeCompare(b.dueDate))
  }

  test.each([[[]], [['/trash/empty']]])('around a deleted completion %j', async (more) => {
    const { me } = await startApp()
    const [first, second] = await fourDays(me)
    const paths = [
      `/todos/${second.id}/delete`,
      ...more,
      `/todos/${first.id}/reopen`,
      `/todos/${first.id}/complete`,
    ]
    for (const path of paths) await me.post(path)
    expect(await openDates(me, 'water')).toEqual(['2026-12-19'])
  })

  test.each([[[]], [['/trash/empty']]])(
    'and goes on after its open occurrence was deleted %j',
    async (more) => {
      const { me } = await startApp()
      const [, , third, last] = await fourDays(me)
      for (const path of [`/todos/${last.id}/delete`, ...more, `/todos/${third.id}/reopen`])
        await me.post(path)
      expect(await tick(me, 'water')).toEqual(['2026-12-19'])
    },
  )

  test('when the deleted occurrence is restored after another was made in its place', async () => {
    const { me } = await startApp()
    const [, , third, last] = await fourDays(me)
    for (const [{ id }, verb] of [
      [last, 'delete'],
      [third, 'reopen'],
      [third, 'complete'],
      [last, 'restore'],
    ]) {
      await me.post(`/todos/${id}/${verb}`)
    }
    expect(await open(me, 'water')).toMatchObject([{ id: last.id }])
    expect(await tick(me, 'water')).toEqual(['2026-12-20'])
  })

  test('with Reopen all, which reopens only its latest completion', async () => {
    const { me } = await startApp()
    await fourDays(me)
    const page = await follow(me, me.post('/lists/inbox/reopen-all'))
    expect(textOf(page)).toContain('Reopened 1 todo, and left 2 past occurrences')
    expect(await openDates(me, 'water')).toEqual(['2026-12-18'])
    await me.post(actionOf(page, 'Undo'))
    expect(await openDates(me, 'water')).toEqual(['2026-12-19'])
  })

  test('when a subtask is reopened under an earlier occurrence, and that is undone', async () => {
    const { me } = await startApp()
    const { id } = await me.add({ title: 'Clean', repeat: 'FREQ=WEEKLY', dueDate: '2026-12-17' })
    await me.add({ title: 'Mop', parentId: id, repeat: 'FREQ=WEEKLY', dueDate: '2026-12-17' })
    await tick(me, 'clean')
    await me.post(await undoOf(me, '/lists/inbox/reopen-all'))
    expect([await openDates(me, 'clean'), await openDates(me, 'mop')]).toEqual([
      ['2026-12-24'],
      ['2026-12-24'],
    ])
  })

  const ACTIONS = [
    'complete',
    'complete',
    'complete',
    'reopen',
    'reopen',
    'delete',
    'restore',
    'touch',
    'move',
    'undo',
  ]
  const WHOLE = ['/lists/inbox/reopen-all', '/lists/inbox/clear-completed', '/trash/empty']

  test('whatever is done to it and to its repeating subtask', async () => {
    const { me } = await startApp()
    const other = await me.addList('Other')
    const steps = fc.array(fc.tuple(fc.constantFrom(...ACTIONS, ...WHOLE), fc.nat()), {
      minLength: 20,
      maxLength: 30,
    })

    const property = fc.asyncProperty(steps, async (steps) => {
      const { id } = await me.add({ title: 'Clean', repeat: 'FREQ=DAILY', dueDate: '2026-12-17' })
      await me.add({ title: 'Mop', parentId: id, repeat: 'FREQ=DAILY', dueDate: '2026-12-17' })
      const undos: string[] = []
      for (const [action, pick] of steps) {
        const todos = await me.todos(action === 'restore' ? 'filter=trash' : '')
        const path = `/todos/${todos[pick % todos.length]?.id ?? id}`
        const requests = {
          touch: [path, { notes: `${pick}` }],
          move: [path, { listId: pick % 2 ? other.id : 'inbox' }],
          undo: [undos.at(-1 - (pick % 2)) ?? path],
        }
        const [to, form] = requests[action] ?? [WHOLE.includes(action) ? action : `${path}/${action}`]
        const answer = await me.htmx().post(to, form)
        expect(answer.status).toBeLessThan(500)
        const undo = actionOf(answer, 'Undo')
        if (undo) undos.push(undo)
      }

      // However much is brought back and ticked, one occurrence at most makes another.
      for (const action of ['restore', 'reopen', 'complete']) {
        const ids = (await me.todos(action === 'restore' ? 'filter=trash' : '')).map(({ id }) => id)
        await me.api('POST', '/todos/bulk', { action, ids })
      }
      for (const title of ['clean', 'mop']) expect((await open(me, title)).length).toBeLessThanOrEqual(1)
      for (const list of ['inbox', other.id]) await me.api('DELETE', `/lists/${list}/todos`)
      await me.post('/trash/empty')
    })
    await fc.assert(property, { seed: 20261219, numRuns: 12, endOnFailure: true })
  })
})
