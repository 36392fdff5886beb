import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { closeSync, existsSync, openSync } from 'node:fs'
import { expect, onTestFinished, test } from 'vitest'
import { readable } from '@/log'
import { holdOpen } from '../db/other-process'
import { PASSWORD, withToken } from '../support/app'
import { Client } from '../support/client'
import { askPostgres, onPostgres } from '../support/database'
import { CLI, newFolder, startProcess } from '../support/process'

const entriesIn = (stdout: string) =>
  stdout
    .split('\n')
    .filter((line) => line.startsWith('{'))
    .map((line) => JSON.parse(line))

/** Makes the database itself refuse every new todo. */
async function breakAdding(databaseUrl: string) {
  if (onPostgres) await askPostgres(databaseUrl, 'alter table todos add check (false) not valid')
  else await holdOpen(databaseUrl, 'create unique index one_each on todos (list_id)')
}

test('logs hold no todo text and no secret, even when a query fails', async () => {
  const { me, url, databaseUrl, stop } = await startProcess({
    LOG_LEVEL: 'trace',
    METRICS_TOKEN: 'walrus-token',
  })
  await me.post('/setup', { username: 'admin', password: PASSWORD })
  await new Client(url).post('/login', { username: 'walrus', password: 'walrus password' })
  const script = await withToken(me)
  await script.add({ title: 'Feed the walrus', notes: 'walrus notes', tags: ['walrus'] })
  await script.send('POST', '/api/todos', {
    body: '{"walrus',
    headers: { 'Content-Type': 'application/json' },
  })
  const list = await me.addList('Walrus care')
  const invite = new URL((await me.created(`/lists/${list.id}/invites`, { role: 'editor' })).url).pathname
  for (const path of [invite, '/search?q=walrus', '/tags/walrus', '/walrus']) await me.get(path)
  await me.with({ Authorization: 'Bearer walrus-token' }).get('/metrics')
  await breakAdding(databaseUrl)
  const failed = await me.post('/todos', { title: 'Wash the walrus' })

  const { stdout, stderr } = await stop()
  const secrets = [PASSWORD, script.token, invite, ...me.cookies.values()]
  for (const secret of secrets) expect(stdout + stderr).not.toContain(secret)
  expect(stdout + stderr).not.toMatch(/walrus/i)

  const id = failed.headers['x-request-id']
  expect(failed.text).toContain(id)
  expect(entriesIn(stdout).filter((entry) => entry.id === id)).toMatchObject([
    { level: 'error', error: expect.stringContaining('constraint') },
    { level: 'info', method: 'POST', route: '/todos', status: 500 },
  ])
})

test('LOG_LEVEL=silent turns the log off', async () => {
  const { me, stop } = await startProcess({ LOG_LEVEL: 'silent' })
  await me.get('/')
  expect(entriesIn((await stop()).stdout)).toEqual([])
})

test('in a terminal, an entry is one plain line', () => {
  const entry = { level: 'info', time: '2027-01-01T09:00:00Z', route: '/today', status: 200, msg: 'request' }
  expect(readable(JSON.stringify(entry))).toMatch(/^\d\d:\d\d:00 info {2}request route=\/today status=200\n$/)
})

test('serving goes on when the reader of the log goes away', async () => {
  const { me, child, stop } = await startProcess()
  child.stdout.destroy()
  for (const title of ['One', 'Two', 'Three']) await me.add(title)
  expect(await stop()).toMatchObject({ code: 0, stderr: '' })
})

if (!onPostgres && existsSync('/dev/full')) {
  test('serving goes on when the log is on a full disk', async () => {
    const { port, me, databaseUrl, stop } = await startProcess()
    await stop()
    const full = openSync('/dev/full', 'w')
    const env = { DATABASE_URL: databaseUrl, PORT: `${port}` }
    const child = spawn(process.execPath, [CLI], { cwd: newFolder(), env, stdio: ['ignore', full, full] })
    closeSync(full)
    onTestFinished(() => void child.kill('SIGKILL'))
    const exited = once(child, 'exit')

    await expect.poll(() => me.titles()).toEqual([])
    for (const title of ['One', 'Two', 'Three']) await me.add(title)
    child.kill()
    expect(await exited).toEqual([0, null])
  })
}
