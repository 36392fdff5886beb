import { readdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { tablesParentsFirst } from '@/db/tables'
import { open } from '../db/opening'
import { everything } from '../db/rows'
import { PASSWORD } from '../support/app'
import { Client } from '../support/client'
import { onPostgres } from '../support/database'
import { launch, newDatabase, newFolder, refusalOf, run, startProcess } from '../support/process'

test('an operator gets a locked-out user back in with a link that works once', async () => {
  const { me, url, port, databaseUrl } = await startProcess()
  const settings = { DATABASE_URL: databaseUrl, PORT: `${port}` }
  await me.post('/setup', { username: 'admin', password: PASSWORD })
  expect(await refusalOf(['reset-password', 'nobody'], settings)).toContain('no user called "nobody"')

  const link = (await run(['reset-password', 'Admin'], settings)).stdout.trim().split('\n').at(-1) ?? ''
  expect(link).toContain(`${url}/reset/`)
  const login = { username: 'admin', password: 'a whole new password' }
  expect((await new Client(url).post(link, login)).status).toBe(303)
  expect((await new Client(url).post(link, login)).status).toBe(404)
  expect((await new Client(url).post('/login', login)).status).toBe(303)
  expect((await me.api('GET', '/me')).status).toBe(401)
})

test('copy-db moves everything from SQLite and back, sign-ins included, and fills only an empty database', async () => {
  const [first, middle, last] = [
    join(newFolder(), 'first.db'),
    await newDatabase(),
    join(newFolder(), 'last.db'),
  ]
  const { me, stop } = await startProcess({ DATABASE_URL: first })
  await me.post('/setup', { username: 'admin', password: PASSWORD })
  await me.add({ title: 'Pack the 🧳', tags: ['move'], dueDate: '2027-01-01', order: 1 / 3 })
  await me.add('Unpack')
  await stop()

  const { code, stdout } = await run(['copy-db', first, middle])
  expect(code).toBe(0)
  expect(stdout).toContain('todos: 2 of 2\n')
  expect(stdout).toMatch(
    new RegExp(`Copied \\d+ rows, and verified the counts of all ${tablesParentsFirst().length} tables`),
  )
  expect(await refusalOf(['copy-db', first, middle])).toContain('is not empty')
  expect((await run(['copy-db', middle, last])).code).toBe(0)
  const meta = [{ key: 'epoch', value: expect.any(String) }]
  expect(await everything(await open(last))).toEqual({ ...(await everything(await open(first))), meta })

  const moved = await startProcess({ DATABASE_URL: middle })
  expect(await moved.me.with({ Cookie: me.cookie }).titles()).toEqual(['Pack the 🧳', 'Unpack'])
})

if (onPostgres) {
  test.each(['backup', 'restore'])("%s points to PostgreSQL's own tools", async (command) => {
    expect(await refusalOf([command, 'copy.db'], { DATABASE_URL: await newDatabase() })).toContain('pg_dump')
  })
} else {
  test('a backup taken while serving can be restored, and the newer data is set aside', async () => {
    const { me, databaseUrl, stop } = await startProcess()
    const settings = { DATABASE_URL: databaseUrl }
    const file = join(newFolder(), 'copy.db')
    const { id } = await me.add('Before the backup')

    const backup = launch(['backup', file], settings)
    for (let order = 0; backup.child.exitCode === null; order++)
      await me.api('PATCH', `/todos/${id}`, { order })
    expect(await backup.ended).toMatchObject({ code: 0, stdout: `Backed up ${databaseUrl} to ${file}\n` })
    await me.add('After the backup')
    expect(await refusalOf(['restore', file], settings)).toContain('stop Tickbox before restoring')
    await stop()

    const aside = /is now (.+)/.exec((await run(['restore', file], settings)).stdout)?.[1] ?? ''
    const [restored, replaced] = [await startProcess(settings), await startProcess({ DATABASE_URL: aside })]
    expect(await restored.me.titles()).toEqual(['Before the backup'])
    expect(await replaced.me.titles()).toEqual(['Before the backup', 'After the backup'])
  })

  test('with no database to back up, or no backup to restore, nothing is written', async () => {
    const folder = newFolder()
    const settings = { DATABASE_URL: join(folder, 'tickbox.db') }
    const file = join(folder, 'copy.db')
    expect(await refusalOf(['backup', file], settings)).toContain('There is no Tickbox database')
    writeFileSync(file, 'Dear diary')
    expect(await refusalOf(['restore', file], settings)).toContain('not a Tickbox database')
    expect(readdirSync(folder)).toEqual(['copy.db'])
  })
}
