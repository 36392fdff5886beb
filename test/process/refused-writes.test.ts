import { execFileSync, spawnSync } from 'node:child_process'
import { statSync } from 'node:fs'
import pg from 'pg'
import { expect, test } from 'vitest'
import { holdOpen } from '../db/other-process'
import type { Client } from '../support/client'
import { onPostgres } from '../support/database'
import { startProcess } from '../support/process'

const canLimitFiles = spawnSync('prlimit', ['--version']).status === 0

async function holdWriteLock(databaseUrl: string): Promise<{ end(): Promise<void> }> {
  if (!onPostgres) return holdOpen(databaseUrl, 'begin immediate')
  const client = new pg.Client(databaseUrl).on('error', () => {})
  await client.connect()
  await client.query('begin; lock table lists in exclusive mode')
  return client
}

async function expectWritesRefused(me: Client, id: string, reason: RegExp) {
  const writes = Promise.all([
    me.post('/todos', { title: 'Typed with care' }),
    me.post(`/todos/${id}`, { title: 'Saved', notes: 'A long thought' }),
    me.post('/lists/new', { name: 'A new list' }),
    me.htmx().post('/todos', { title: 'Through htmx' }),
    me.api('POST', '/todos', { title: 'From a script' }),
  ])
  expect((await me.get('/')).text).toContain('Saved')
  expect((await me.get('/health')).status).toBe(200)

  const answers = await writes
  for (const { status, headers, text } of answers) {
    expect([status, headers['retry-after']]).toEqual([503, '5'])
    expect(text).toMatch(reason)
  }
  const [add, edit, list] = answers
  expect(add.text).toContain('value="Typed with care"')
  expect(edit.text).toMatch(/A long thought<\/textarea>/)
  expect(list.text).toContain('value="A new list"')
}

async function expectRecovery(me: Client) {
  expect((await me.post('/todos', { title: 'Typed with care' })).status).toBe(303)
  expect(await me.titles()).toEqual(['Saved', 'Typed with care'])
}

test('while another program holds the write lock, typed text is handed back and reads go on', async () => {
  const { me, databaseUrl } = await startProcess()
  const { id } = await me.add('Saved')
  const lock = await holdWriteLock(databaseUrl)
  await expectWritesRefused(me, id, /holding the database|database is busy/)
  await lock.end()
  await expectRecovery(me)
})

if (!onPostgres && canLimitFiles) {
  test('while the database cannot grow, typed text is handed back and reads go on', async () => {
    const { me, child, databaseUrl } = await startProcess({ DAILY_BACKUP: 'false' })
    const limitFiles = (bytes: number | string) =>
      execFileSync('prlimit', [`--pid=${child.pid}`, `--fsize=${bytes}:`])
    const { id } = await me.add('Saved')
    // Room for part of a commit, as on a disk that fills up in the middle of one.
    limitFiles(statSync(`${databaseUrl}-wal`).size + 5000)
    await expectWritesRefused(me, id, /disk that holds the database is (failing or )?full/)
    limitFiles('unlimited')
    await expectRecovery(me)
  })
}
