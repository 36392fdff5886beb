import { expect, test } from 'vitest'
import { userWithKey } from '@/accounts/identify'
import { storeFile } from '@/attachments/files'
import { createLog } from '@/log'
import { MEGABYTE } from '@/model/limits'
import { keepHouse } from '@/operations/housekeeping'
import { NOW, PASSWORD, share, startApp } from '../../support/app'
import { attach, filenamesOf, filesOf, storedFiles, upload } from '../../support/files'
import { actionOf } from '../../support/html'

const NOTHING = { files: 0, parts: 0 }
const WHOLE_QUOTA = Buffer.alloc(MEGABYTE)

const keepHouseAt = ({ db }, instant: string) =>
  keepHouse({ db, config: { dailyBackup: false }, clock: () => new Date(instant), log: createLog('error') })

async function withFile(fields = {}) {
  const app = await startApp({ ATTACHMENT_QUOTA_MB: '1' })
  const me = await app.setUp()
  const list = await me.addList('Home')
  const todo = await me.add({ title: 'Boiler', listId: list.id, ...fields })
  return { app, me, list, todo, file: await attach(me, todo.id, 'manual.pdf', WHOLE_QUOTA) }
}

test('removing a file can be undone for a day', async () => {
  const { app, me, todo, file } = await withFile()
  const page = me.htmx(`/todos/${todo.id}?from=%2F`)
  const undo = actionOf(await page.post(`/attachments/${file.id}/delete`), 'Undo')
  expect((await me.get(file.url)).status).toBe(404)
  await keepHouseAt(app, '2026-12-17T09:00:00Z')
  await page.post(undo)
  expect((await me.get(file.url)).bytes).toHaveLength(MEGABYTE)

  await me.api('DELETE', `/attachments/${file.id}`)
  await keepHouseAt(app, '2026-12-17T11:00:00Z')
  expect(await storedFiles(app)).toEqual(NOTHING)
})

test('a removed file gives way to a new one', async () => {
  const { app, me, todo, file } = await withFile()
  expect((await upload(me, todo.id, 'new')).status).toBe(413)
  await me.api('DELETE', `/attachments/${file.id}`)
  await attach(me, todo.id, 'new')
  expect(await storedFiles(app)).toEqual({ files: 1, parts: 1 })
  expect((await me.api('POST', `/attachments/${file.id}/restore`)).status).toBe(404)
})

test('a file comes back from the trash with its todo, and goes when the trash is emptied', async () => {
  const { app, me, todo, file } = await withFile()
  await me.api('DELETE', `/todos/${todo.id}`)
  expect((await me.get(file.url)).status).toBe(404)
  await me.api('POST', `/todos/${todo.id}/restore`)
  expect((await me.get(file.url)).status).toBe(200)
  await me.api('DELETE', `/todos/${todo.id}`)
  await me.post('/trash/empty')
  await expect.poll(() => storedFiles(app)).toEqual(NOTHING)
  await attach(me, (await me.add('Next')).id, 'a', WHOLE_QUOTA)
})

test.each(['todo', 'list'])('a file goes when its %s expires from the trash', async (kind) => {
  const made = await withFile()
  await made.me.api('DELETE', `/${kind}s/${made[kind].id}`)
  await keepHouseAt(made.app, '2027-02-01T00:00:00Z')
  expect(await storedFiles(made.app)).toEqual(NOTHING)
})

test('a successor shares the file, which stays until the last todo with it has gone', async () => {
  const { app, me, todo } = await withFile({ dueDate: '2026-12-16', repeat: 'FREQ=DAILY' })
  for (const verb of ['complete', 'reopen', 'complete']) await me.api('POST', `/todos/${todo.id}/${verb}`)
  const [next, ...others] = (await me.todos()).filter(({ id }) => id !== todo.id)
  expect([others, await storedFiles(app)]).toEqual([[], { files: 1, parts: 4 }])

  await me.api('DELETE', `/todos/${todo.id}`)
  await me.post('/trash/empty')
  const [shared] = await filesOf(me, next.id)
  expect((await me.get(shared.url)).bytes).toHaveLength(MEGABYTE)
})

test('a deleted account takes its files along, but for those on a list that others keep', async () => {
  const { app, me, list, todo } = await withFile()
  const ben = await app.addUser('ben')
  await share(me, list.id, ben)
  await attach(ben, todo.id, 'shared')
  await attach(ben, (await ben.add('Mine')).id, 'private')
  await ben.post('/settings/delete-account', { password: PASSWORD })
  await expect.poll(async () => (await storedFiles(app)).files).toBe(2)
  expect(await filenamesOf(me, todo.id)).toEqual(['manual.pdf', 'shared'])
})

test('a browser’s copy of a file is good only while its user is a member', async () => {
  const { app, me, list, file } = await withFile()
  const ben = await app.addUser('ben')
  await share(me, list.id, ben, 'viewer')
  const again = ben.with({ 'If-None-Match': (await ben.get(file.url)).headers.etag })
  expect((await again.get(file.url)).status).toBe(304)
  await me.api('DELETE', `/lists/${list.id}/members/${ben.id}`)
  expect((await again.get(file.url)).status).toBe(404)
})

test('what a kill leaves of an upload counts for nothing, and is swept away', async () => {
  const app = await startApp({ ATTACHMENT_QUOTA_MB: '1' })
  const me = await app.setUp()
  await storeFile(await userWithKey(app.db, 'admin', new Date(NOW)), [WHOLE_QUOTA])
  await attach(me, (await me.add('Boiler')).id, 'a')
  await keepHouseAt(app, NOW)
  expect((await storedFiles(app)).files).toBe(2)
  await keepHouseAt(app, '2026-12-16T17:00:00Z')
  expect(await storedFiles(app)).toEqual({ files: 1, parts: 1 })
})

test('a viewer can neither attach, remove nor restore a file', async () => {
  const { app, me, list, todo, file } = await withFile()
  const ben = await app.addUser('ben')
  await share(me, list.id, ben, 'viewer')
  const answers = [
    await upload(ben, todo.id, 'a'),
    await ben.api('DELETE', `/attachments/${file.id}`),
    await ben.api('POST', `/attachments/${file.id}/restore`),
  ]
  expect(answers.map(({ status }) => status)).toEqual([403, 403, 403])
  expect(await filenamesOf(ben, todo.id)).toEqual(['manual.pdf'])
})
