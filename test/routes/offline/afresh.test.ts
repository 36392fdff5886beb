import { mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { pruneLog } from '@/activity/prune'
import { newEpoch } from '@/commands/new-epoch'
import { readConfig } from '@/config'
import { backUp, restore } from '@/db/backup/backup'
import { epochOf } from '@/db/epoch'
import { Sqlite } from '@/db/sqlite/driver'
import { NOW, share, startApp } from '../../support/app'
import { deviceOf } from '../../support/device'
import { addMany } from './many'

function newFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'tickbox-epoch-'))
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }))
  return folder
}

test('a device that the log no longer reaches back to starts afresh', async () => {
  const { me, db } = await startApp()
  const { id } = await me.add('Gone')
  const device = await deviceOf(me).sync()
  await me.api('DELETE', `/todos/${id}`)
  await me.add('New')
  await pruneLog(db, new Date(NOW), undefined, 1)
  expect((await device.sync()).titles).toEqual(['New'])
})

test('a device takes a first copy when that is cheaper than the changes', async () => {
  const app = await startApp()
  const me = await app.setUp()
  const device = await deviceOf(me).sync()
  await addMany(app, 400, () => ({ completedAt: NOW }))
  expect((await device.sync()).todos).toHaveLength(50)
  expect([device.count('delta'), device.count('fill')]).toEqual([1, 1])
})

test('the copy of a huge list is cut, and topped up when it runs low', async () => {
  const app = await startApp()
  const me = await app.setUp()
  const ids = await addMany(app, 20)
  const device = await deviceOf(me, { most: { open: 8, subtasks: 8, due: 8, completed: 8 } }).sync()
  const held = async () => (await device.sync()).todos.map(({ id }) => id)
  await me.api('POST', '/todos/bulk', { action: 'delete', ids: ids.slice(0, 2) })
  expect(await held()).toEqual(ids.slice(2, 8))
  await me.api('DELETE', `/todos/${ids[2]}`)
  expect(await held()).toEqual(ids.slice(3, 11))
})

test('after a restore, a version that a device remembers does not pass for the same', async () => {
  const folder = newFolder()
  const [live, backup] = [join(folder, 'live.db'), join(folder, 'backup.db')]
  const app = await startApp({ DATABASE_URL: live })
  await backUp(live, backup)
  const device = deviceOf(app.me)
  const stamps = new Set()
  for (const title of ['Lost', 'Lost again', 'Kept']) {
    await app.me.add(title)
    expect((await device.sync()).titles).toEqual([title])
    stamps.add(device.kept.account.user.stamp)
    await app.stop()
    await restore(live, backup)
    await app.start()
  }
  expect(stamps.size).toBe(3)
})

test('restoring a backup of the first release starts an epoch too', async () => {
  const folder = newFolder()
  const [live, backup] = [join(folder, 'live.db'), join(folder, 'backup.db')]
  const sql = readFileSync(new URL('../../db/fixtures/format-1.sql', import.meta.url), 'utf8')
  new Sqlite(backup).exec(sql).close()
  await restore(live, backup)
  const { db } = await startApp({ DATABASE_URL: live }, { settled: false })
  expect(await epochOf(db.read)).toMatch(/^\w{16}$/)
})

test('a device starts afresh when it is ahead of a list, and after `tickbox new-epoch`', async () => {
  const { me, databaseUrl } = await startApp()
  const { listId } = await me.add('Real')
  const device = await deviceOf(me).sync()
  Object.assign(device.kept.lists[listId], { version: 99, todos: [] })
  expect((await device.sync()).titles).toEqual(['Real'])

  const { epoch, version } = Object.assign(device.kept.lists[listId], { todos: [] })
  await newEpoch.run(readConfig({ DATABASE_URL: databaseUrl }), [], {})
  expect((await me.api('GET', `/offline/lists/${listId}/delta?epoch=${epoch}&version=${version}`)).text).toBe(
    'null',
  )
  expect((await device.sync()).titles).toEqual(['Real'])
})

test('a member learns nothing of a todo that has left for a list of someone else’s', async () => {
  const app = await startApp()
  const [me, ben] = [await app.setUp(), await app.addUser('ben')]
  const { id: listId } = await me.addList('Home')
  await share(me, listId, ben)
  const { id } = await me.add({ title: 'Gift', listId })
  const device = await deviceOf(ben).sync()
  const { json: moved } = await me.api('PATCH', `/todos/${id}`, { listId: 'inbox', title: 'Secret' })
  expect((await device.sync()).titles).toEqual([])
  expect(JSON.stringify(device.asked)).not.toContain('Secret')
  expect((await ben.api('GET', `/offline/lists/${listId}/whole?ids=${id}`)).json).toEqual({
    todos: [],
    rest: [],
  })
  for (const path of [`whole?ids=${id}`, 'fill?wants=[]', 'delta?epoch=first&version=0']) {
    expect((await ben.api('GET', `/offline/lists/${moved.listId}/${path}`)).status).toBe(404)
  }
})

test('a request that makes no sense is refused', async () => {
  const { me } = await startApp()
  const { listId } = await me.add('Any')
  for (const path of ['whole?ids=x', 'fill?wants=[', 'fill?wants=[{}]', 'delta?epoch=first&version=-1']) {
    expect((await me.api('GET', `/offline/lists/${listId}/${path}`)).status, path).toBe(400)
  }
})
