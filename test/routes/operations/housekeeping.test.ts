import { existsSync, readdirSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { expect, onTestFinished, test, vi } from 'vitest'
import type { Database } from '@/db/database'
import { inChunks } from '@/db/insert'
import { createLog } from '@/log'
import { daysAfter } from '@/model/dates/instants'
import { keepHouse, startHousekeeping } from '@/operations/housekeeping'
import { gate } from '../../db/opening'
import { everything } from '../../db/rows'
import { NOW, startApp } from '../../support/app'
import { onPostgres } from '../../support/database'

type App = Awaited<ReturnType<typeof startApp>>

const day = (days: number) => daysAfter(new Date(NOW), days)

function houseOf({ db, logs }: App, days: number, dailyBackup = false) {
  const log = createLog('info', { write: (line) => logs.push(line) })
  return { config: { dailyBackup }, db, log, clock: () => day(days) }
}

async function tidiedOn(app: App, days: number) {
  await keepHouse(houseOf(app, days))
  expect(app.logs.join('')).not.toContain('housekeeping failed')
  return everything(app.db)
}

function useFakeTimeouts() {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] })
  onTestFinished(() => void vi.useRealTimers())
}

test('a todo stays in the trash for 30 days, and then leaves even a page that was cached', async () => {
  const app = await startApp()
  const [old, recent] = [await app.me.add('Old receipt'), await app.me.add('Recent receipt')]
  await app.me.add({ title: 'Its subtask', parentId: old.id })
  await app.me.add('Never deleted')
  await app.me.api('DELETE', `/todos/${old.id}`)
  app.setClock(day(10).toISOString())
  await app.me.api('DELETE', `/todos/${recent.id}`)

  expect((await tidiedOn(app, 29.9)).todos).toHaveLength(4)
  expect((await app.me.get('/trash')).text).toContain('Old receipt')
  const { todos } = await tidiedOn(app, 30)
  expect(todos.map(({ title }) => title).sort()).toEqual(['Never deleted', 'Recent receipt'])
  expect((await app.me.get('/trash')).text).not.toContain('Old receipt')
})

test('a list stays in the trash for 30 days, and then goes with its todos', async () => {
  const app = await startApp()
  const [gone, back] = [await app.me.addList('Old flat'), await app.me.addList('Garden')]
  await app.me.add({ title: 'Return the keys', listId: gone.id })
  for (const { id } of [gone, back]) await app.me.api('DELETE', `/lists/${id}`)
  await app.me.api('POST', `/lists/${back.id}/restore`)

  expect((await tidiedOn(app, 29.9)).todos).toHaveLength(1)
  expect((await app.me.get('/trash')).text).toContain('Old flat')
  const { lists, todos } = await tidiedOn(app, 30)
  expect([lists.map(({ name }) => name).sort(), todos]).toEqual([['Garden', 'Inbox'], []])
  expect((await app.me.get('/trash')).text).not.toContain('Old flat')
})

test('a large trash is destroyed whole, even by two rounds at once', async () => {
  const app = await startApp()
  await app.me.api('DELETE', `/todos/${(await app.me.add('Clutter')).id}`)
  await app.db.write(async ({ orm, tables: { todos } }) => {
    const [row] = await orm.select().from(todos)
    const copies = Array.from({ length: 1001 }, (_, n) => ({ ...row, id: `copy ${n}` }))
    for (const some of inChunks(copies)) await orm.insert(todos).values(some)
  })
  await Promise.all([keepHouse(houseOf(app, 30)), keepHouse(houseOf(app, 30))])
  expect((await everything(app.db)).todos).toEqual([])
  expect(app.logs.join('')).not.toContain('housekeeping failed')
})

test('each kind of record is kept for its own time, and an API token for good', async () => {
  const app = await startApp()
  const admin = await app.setUp()
  await admin.post('/settings/tokens', { name: 'A script', access: 'read' })
  await admin.created(`/lists/${(await admin.addList('Shared')).id}/invites`, { role: 'viewer' })
  await admin.api('POST', `/todos/${(await admin.add('Undoable')).id}/complete`)
  await app.visitor().post('/login', { username: 'admin', password: 'not the password' })
  const mine = { userId: (await admin.api('GET', '/me')).json.id, createdAt: NOW }
  await app.db.write(async ({ orm, tables: { imports, receipts } }) => {
    await orm.insert(receipts).values({ ...mine, key: 'sent once' })
    await orm
      .insert(imports)
      .values({ ...mine, id: 'upload', filename: 'todo.txt', file: Buffer.from('Milk') })
  })

  const lastSeen: Record<string, number> = {}
  for (const days of [0.9, 1, 6.9, 7, 29.9, 30, 89.9, 90]) {
    const { undos, sign_in_attempts, invites, imports, receipts, credentials } = await tidiedOn(app, days)
    const kinds = {
      ...{ undos, sign_in_attempts, invites, imports, receipts },
      files: imports.filter(({ file }) => file),
      sessions: credentials.filter(({ kind }) => kind === 'session'),
      tokens: credentials.filter(({ kind }) => kind === 'token'),
    }
    for (const [kind, rows] of Object.entries(kinds)) if (rows.length > 0) lastSeen[kind] = days
  }
  expect(lastSeen).toEqual({
    undos: 0.9,
    sign_in_attempts: 0.9,
    files: 0.9,
    invites: 6.9,
    imports: 29.9,
    receipts: 89.9,
    sessions: 89.9,
    tokens: 90,
  })
})

test('housekeeping runs soon after the start and then hourly, and stopping waits for it', async () => {
  const app = await startApp()
  const [slow, events] = [gate(), [] as string[]]
  // Each round reads the clock once. The second one's first write is slow.
  const clock = vi.fn(houseOf(app, 0).clock)
  const slowWrite = vi.fn(() => slow.opened.then(() => void events.push('written')))
  const write = async () => (clock.mock.calls.length > 1 ? slowWrite() : undefined)
  const db = { ...app.db, write } as Database
  useFakeTimeouts()
  const housekeeping = startHousekeeping({ ...houseOf(app, 0), db, clock })

  vi.advanceTimersByTime(5000)
  await vi.waitFor(() => expect(clock).toHaveBeenCalledTimes(1), 10_000)
  vi.advanceTimersByTime(3_600_000)
  await vi.waitFor(() => expect(slowWrite).toHaveBeenCalledTimes(1), 10_000)

  const stopped = housekeeping.stop().then(() => events.push('stopped'))
  setImmediate(slow.open)
  await stopped
  expect(events).toEqual(['written', 'stopped'])
  await vi.advanceTimersByTimeAsync(3_600_000)
  expect([clock.mock.calls.length, slowWrite.mock.calls.length]).toEqual([2, 1])
})

if (!onPostgres) {
  const backupsOf = (app: App) => join(dirname(app.databaseUrl), 'backups')

  test.each([
    [{}, ['tickbox-2026-12-16.db']],
    [{ DAILY_BACKUP: 'false' }, false],
  ])('a server with the settings %j leaves these backups: %j', async (variables, files) => {
    useFakeTimeouts()
    const app = await startApp(variables)
    await vi.advanceTimersByTimeAsync(5000)
    vi.useRealTimers()
    await app.stop()
    expect(existsSync(backupsOf(app)) && readdirSync(backupsOf(app))).toEqual(files)
  })

  test('a backup that fails is logged, and holds up no other chore', async () => {
    const app = await startApp()
    await app.me.api('DELETE', `/todos/${(await app.me.add('Old receipt')).id}`)
    writeFileSync(backupsOf(app), 'in the way')
    await keepHouse(houseOf(app, 30, true))
    expect(app.logs.join('')).toMatch(/"chore":"backup".*Cannot write the backup/)
    expect((await everything(app.db)).todos).toEqual([])
  })
}
