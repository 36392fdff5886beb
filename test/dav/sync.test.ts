import fc from 'fast-check'
import { expect, test } from 'vitest'
import { pruneLog } from '@/activity/prune'
import { startEpoch } from '@/db/epoch'
import { addMany } from '../routes/offline/many'
import { startApp } from '../support/app'
import { appOf, bodies, HOME, hrefOf, propfind, proppatch, refusalIn, report } from './requests'

test('an app hears of each todo that changed, was trashed, destroyed or moved away, and of no other', async () => {
  const { me } = await startApp()
  const other = await me.addList('Other')
  const todos = []
  for (const title of ['Same', 'Edited', 'Trashed', 'Destroyed', 'Moved']) todos.push(await me.add(title))
  const [, edited, trashed, destroyed, moved] = todos
  const path = `${HOME}${edited.listId}/`
  const first = await report(me, path, bodies.sync())
  expect(first.present.sort()).toEqual(todos.map(hrefOf).sort())
  expect(first.statuses).toEqual({ 'd:getetag': 200, 'd:getcontenttype': 200 })

  await me.api('DELETE', `/todos/${destroyed.id}`)
  await me.api('DELETE', '/trash')
  await me.api('DELETE', `/todos/${trashed.id}`)
  await me.api('PATCH', `/todos/${moved.id}`, { listId: other.id })
  for (const title of ['Once', 'Twice']) await me.api('PATCH', `/todos/${edited.id}`, { title })
  const next = await report(me, path, bodies.sync(first.token))
  expect(next.present).toEqual([hrefOf(edited)])
  expect(next.gone.sort()).toEqual([trashed, destroyed, moved].map(hrefOf).sort())
  expect(await report(me, path, bodies.sync(next.token))).toMatchObject({ responses: [], token: next.token })
  expect((await report(me, path, bodies.sync())).gone).toEqual([])
})

test('an app starts afresh when its token is made up, older than the log, or from before a restore', async () => {
  const app = await startApp()
  const path = `${HOME}${(await app.me.add('One')).listId}/`
  const tokenNow = async () => (await report(app.me, path, bodies.sync())).token
  const expectStale = async (token) =>
    expect(refusalIn(await app.me.send('REPORT', path, { body: bodies.sync(token) }))).toBe(
      '403 d:valid-sync-token',
    )
  const old = await tokenNow()
  for (const token of ['nonsense', `${old}0`, `${old}:x`]) await expectStale(token)
  await app.me.add('Two')
  await pruneLog(app.db, new Date('2030-01-01'))
  await expectStale(old)
  const current = await tokenNow()
  expect((await report(app.me, path, bodies.sync(current))).responses).toEqual([])
  await startEpoch(app.db)
  await expectStale(current)
})

test('an app that syncs a few at a time, while todos keep changing, ends with exactly the list', async () => {
  const app = await startApp()
  const me = await app.setUp()
  const phone = await appOf(me, 'admin')
  const ids = await addMany(app, 12)
  const path = (await propfind(phone, HOME, 'displayname', '1')).present[1]
  const held = new Map()
  let token = ''
  async function syncSome(limit) {
    const page = await report(phone, path, bodies.sync(token, limit))
    expect(page.present.length + page.gone.length).toBeLessThanOrEqual(limit)
    for (const { href, status, found } of page.responses)
      if (status === 200) held.set(href, found['d:getetag'])
    for (const href of page.gone) held.delete(href)
    token = page.token
    return page.isCut
  }
  const step = fc.tuple(
    fc.constantFrom('complete', 'reopen', 'delete', 'restore'),
    fc.subarray(ids, { minLength: 1 }),
  )
  for (const [action, some] of fc.sample(step, { seed: 6578, numRuns: 15 })) {
    await syncSome(1 + (some.length % 4))
    await me.api('POST', '/todos/bulk', { action, ids: some })
  }
  await addMany(app, 7)
  while (await syncSome(3));
  const members = (await propfind(phone, path, 'getetag', '1')).responses.slice(1)
  expect(held).toEqual(new Map(members.map(({ href, found }) => [href, found['d:getetag']])))
  expect((await phone.send('REPORT', path, { body: bodies.sync('', 0) })).status).toBe(400)
})

test('Apple Reminders syncs the home, and hears only of the lists that changed or went', async () => {
  const { me } = await startApp()
  const [busy, painted, binned] = [await me.addList('A'), await me.addList('B'), await me.addList('C')]
  const pathOf = ({ id }) => `${HOME}${id}/`
  const start = await report(me, HOME, bodies.sync('', 3))
  const rest = await report(me, HOME, bodies.sync(start.token))
  expect([start.isCut, rest.isCut, rest.present]).toEqual([true, false, [pathOf(binned)]])
  expect((await propfind(me, HOME, 'sync-token')).found['d:sync-token']).toBe(rest.token)

  await me.add({ title: 'New', listId: busy.id })
  await proppatch(me, pathOf(painted), '<I:calendar-color>#123456</I:calendar-color>')
  await me.api('DELETE', `/lists/${binned.id}`)
  const next = await report(me, HOME, bodies.sync(rest.token))
  expect(next).toMatchObject({ present: [pathOf(busy), pathOf(painted)], gone: [pathOf(binned)] })
  expect((await report(me, HOME, bodies.sync(next.token))).responses).toEqual([])
})

/** Counts the reads that are prepared from now on, and the rows that they return. */
function meter({ db }) {
  const cost = { queries: 0, rows: 0 }
  const { session } = db.read.orm
  const prepareQuery = session.prepareQuery.bind(session)
  session.prepareQuery = (...parts) => {
    const query = prepareQuery(...parts)
    // The server looks for reminders to send in its own time, which is no part of a sync.
    if (/channels|deliveries/.test(parts[0].sql)) return query
    const method = 'values' in query ? 'all' : 'execute'
    const run = query[method].bind(query)
    const count = (rows) => {
      cost.queries++
      cost.rows += rows.length
      return rows
    }
    query[method] = (values) => {
      const rows = run(values)
      return rows.then ? rows.then(count) : count(rows)
    }
    return query
  }
  return async (work) => {
    Object.assign(cost, { queries: 0, rows: 0 })
    await work()
    return { ...cost }
  }
}

test('a sync of nothing or of one change costs the same with 10,000 todos as with 100', async () => {
  const app = await startApp()
  const me = await app.setUp()
  const phone = await appOf(me, 'admin')
  const costOf = meter(app)
  const ids = await addMany(app, 100)
  const path = (await propfind(phone, HOME, 'displayname', '1')).present[1]
  async function costs(id) {
    const token = (await propfind(phone, path, 'sync-token')).found['d:sync-token']
    const nothing = await costOf(() => report(phone, path, bodies.sync(token)))
    await me.api('PATCH', `/todos/${id}`, { title: 'Changed' })
    const one = await costOf(async () => {
      const { present } = await report(phone, path, bodies.sync(token))
      expect((await report(phone, path, bodies.multiget(present))).found['c:calendar-data']).toContain(
        'Changed',
      )
    })
    return { nothing, one }
  }
  const few = await costs(ids[0])
  await addMany(app, 9_900)
  expect(await costs(ids[1])).toEqual(few)
  expect(few.one.rows).toBeGreaterThan(few.nothing.rows)

  const whole = await costOf(async () => {
    const { headers, text } = await phone.send('REPORT', path, { body: bodies.sync() })
    expect(headers['transfer-encoding']).toBe('chunked')
    expect(text.match(/<d:getetag>/g)).toHaveLength(10_000)
  })
  expect(whole.queries).toBeLessThan(50)
}, 60_000)
