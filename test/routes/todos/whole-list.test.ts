import { count, eq } from 'drizzle-orm'
import { expect, test } from 'vitest'
import { PASSWORD, share, startApp } from '../../support/app'
import type { Client } from '../../support/client'
import { follow as followEvents } from '../../support/events'
import { actionOf, textOf } from '../../support/html'
import { holdWrite, settled } from '../../support/jobs'
import { UNKNOWN_ID } from '../../support/todos'
import { importInto } from '../../transfer/requests'

// Long notes make a slice small, so a few dozen todos take several.
const HEAVY = 65

async function addHeavy(user: Client, list = 'Inbox', more = '') {
  const rows = Array.from(
    { length: HEAVY },
    (_, index) => `Todo ${index},${list},${'n'.repeat(8000)},${more}`,
  )
  await importInto(user, ['Title,List,Notes,Due,Repeat', ...rows].join('\n'))
}

async function inbox(user: Client) {
  const { active, completed } = (await user.api('GET', '/lists/inbox')).json
  return [active, completed]
}

const rowsIn = async ({ read: { orm, tables } }, table: string, where?) =>
  (await orm.select({ rows: count() }).from(tables[table]).where(where?.(tables[table])))[0].rows

test('each action on a whole list runs in slices, and is one Undo', async () => {
  const { me } = await startApp()
  await addHeavy(me, 'Inbox', '2026-12-01')
  const version = async () => (await me.api('GET', '/lists/inbox')).json.version
  const state = async () => [...(await inbox(me)), (await me.todos('due=today&filter=active')).at(0)?.dueDate]
  const steps = [
    ['/today/catch-up', 'Rescheduled', [HEAVY, 0, '2026-12-16']],
    ['/lists/inbox/complete-all', 'Completed', [0, HEAVY, undefined]],
    ['/lists/inbox/reopen-all', 'Reopened', [HEAVY, 0, '2026-12-16']],
    ['/lists/inbox/complete-all', 'Completed', [0, HEAVY, undefined]],
    ['/lists/inbox/clear-completed', 'Deleted', [0, 0, undefined]],
  ]
  for (const [path, verb, expected] of steps) {
    const [before, from] = [await state(), await version()]
    const page = await settled(me, me.post(path))
    expect([textOf(page), await state()]).toEqual([
      expect.stringContaining(`${verb} ${HEAVY} todos`),
      expected,
    ])
    expect((await version()) - from).toBeGreaterThan(3)
    await settled(me, me.post(actionOf(page, 'Undo')))
    expect(await state()).toEqual(before)
    await settled(me, me.post(path))
  }
})

test('completing all repeats completes each once, and tells open pages only now and then', async () => {
  const { me } = await startApp()
  await addHeavy(me, 'Inbox', '2026-12-16,FREQ=DAILY')
  const heard = await followEvents(me)
  await settled(me, me.post('/lists/inbox/complete-all'))
  expect(await inbox(me)).toEqual([HEAVY, HEAVY])
  await me.add('Last')
  const types = (await heard.until('Last')).map(({ data }) => JSON.parse(data).type)
  expect(new Set(types)).toEqual(new Set(['list', 'created']))
})

test('others write between the slices, and what they changed meanwhile is left to them', async () => {
  const app = await startApp()
  const { me } = app
  await addHeavy(me)
  const [moved, deleted] = (await me.todos()).slice(-2)
  const other = await me.addList('Other')
  const held = holdWrite(app, 2)
  const answer = me.post('/lists/inbox/complete-all')
  const { release } = await held
  await me.api('PATCH', `/todos/${moved.id}`, { listId: other.id })
  await me.api('DELETE', `/todos/${deleted.id}`)
  await me.add('New')
  release()
  expect(textOf(await settled(me, answer))).toContain(`Completed ${HEAVY - 2} todos`)
  expect((await me.titles('filter=active')).sort()).toEqual(['New', moved.title])
})

test('past a second its progress is shown, to that user alone, and then its result with Undo', async () => {
  const app = await startApp()
  const ana = await app.setUp('ana')
  const ben = await app.addUser('ben')
  await addHeavy(ana)
  const held = holdWrite(app, 2)
  const { location } = (await ana.post('/lists/inbox/complete-all', { from: '/?filter=active' })).headers
  await expect.poll(async () => textOf(await ana.get(location))).toMatch(/[1-9]\d% done/)
  expect((await ben.get(location)).status).toBe(404)

  ;(await held).release()
  await expect
    .poll(async () => (await ana.htmx().get(location)).headers['hx-redirect'])
    .toBe('/?filter=active')
  expect(actionOf(await ana.get('/'), 'Undo')).toMatch(/^\/undo\//)
})

test('work that fails partway says so, and leaves the counts right', async () => {
  const app = await startApp()
  const { me } = app
  await addHeavy(me)
  const held = holdWrite(app, 3)
  const answer = me.post('/lists/inbox/complete-all')
  await answer
  ;(await held).fail(new Error('The disk is on fire.'))
  const page = await settled(me, answer)
  expect(textOf(page)).toContain('That stopped partway')
  const open = (await me.todos('filter=active')).length
  expect([await inbox(me), open < HEAVY, open > 0]).toEqual([[open, HEAVY - open], true, true])
  await settled(me, me.post(actionOf(page, 'Undo')))
  expect(await inbox(me)).toEqual([HEAVY, 0])
})

test('work whose process has fallen silent is not shown as running for ever', async () => {
  const { me, db } = await startApp()
  const { id: userId } = (await me.api('GET', '/me')).json
  const job = {
    id: UNKNOWN_ID,
    userId,
    done: 1,
    total: 2,
    undo: `/undo/${UNKNOWN_ID}`,
    updatedAt: '2026-12-16T09:59:00.000Z',
  }
  await db.write(({ orm, tables }) => orm.insert(tables.jobs).values(job))
  expect(textOf(await settled(me, me.get(`/jobs/${job.id}`)))).toContain('Undo the part that was done')
})

test('emptying the trash leaves no row and no word of its todos, in a list or with one', async () => {
  const { me, db } = await startApp()
  await addHeavy(me)
  await addHeavy(me, 'Attic')
  const [, attic] = (await me.api('GET', '/lists')).json
  await me.api('PATCH', `/todos/${(await me.todos())[0].id}`, { title: 'A secret' })
  for (const path of [
    '/lists/inbox/complete-all',
    `/lists/${attic.id}/complete-all`,
    '/lists/inbox/clear-completed',
  ]) {
    await settled(me, me.post(path))
  }
  await me.api('DELETE', `/lists/${attic.id}`)
  await settled(me, me.post('/trash/empty'))

  const left = await Promise.all(['todos', 'completions', 'lists'].map((table) => rowsIn(db, table)))
  expect(left).toEqual([0, 0, 1])
  expect(JSON.stringify(await db.read.orm.select().from(db.read.tables.changes))).not.toContain('secret')
})

test('deleting an account takes the user off shared todos, through the log, and erases their own lists', async () => {
  const app = await startApp()
  const ana = await app.setUp('ana')
  const ben = await app.addUser('ben')
  const home = await ana.addList('Home')
  await share(ana, home.id, ben)
  await addHeavy(ana, 'Home')
  for (const { id } of await ana.todos()) await ana.api('PATCH', `/todos/${id}`, { assigneeId: ben.id })
  await addHeavy(ben)
  await settled(ben, ben.post('/lists/inbox/complete-all'))
  await ben.post('/settings/delete-account', { password: PASSWORD })

  expect(await ana.todos(`assigneeId=${ben.id}`)).toEqual([])
  expect(await rowsIn(app.db, 'changes', ({ type }) => eq(type, 'updated'))).toBe(2 * HEAVY)
  await expect.poll(() => rowsIn(app.db, 'lists')).toBe(2)
  expect([await rowsIn(app.db, 'todos'), await rowsIn(app.db, 'completions')]).toEqual([HEAVY, 0])
})
