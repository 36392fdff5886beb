import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, onTestFinished, test } from 'vitest'
import { backUpDaily } from '@/db/backup/backup'
import { noteBackupFailure } from '@/db/backup/failure'
import { openDatabase } from '@/db/open'
import { Sqlite } from '@/db/sqlite/driver'
import { closing } from '@/db/sqlite/file'
import { examine } from '@/operations/doctor/examine'
import { freePort } from '../../bench/free-port'
import { startApp } from '../support/app'
import { askPostgres, freshSqliteUrl, onPostgres } from '../support/database'
import { newDatabase, newFolder, run } from '../support/process'

const daysAgo = (days: number) => new Date(Date.now() - days * 86_400_000)

async function report(section: string, variables: object) {
  const sections = await examine({ DATABASE_URL: join(newFolder(), 'none.db'), ...variables }, [], new Date())
  return sections[section].map(({ level, text }) => `${level}: ${text}`).join('\n')
}

async function sqliteFile() {
  const { url, drop } = await freshSqliteUrl()
  onTestFinished(drop)
  await (await openDatabase(url)).close()
  return url
}

const damage = (file: string) => writeFileSync(file, readFileSync(file).fill(0xff, 40_960, 61_440))

describe('settings', () => {
  test('an operator is told every mistake at once, and no secret, and nothing is made', async () => {
    const folder = newFolder()
    writeFileSync(join(folder, '.env'), 'PUBLC_URL=https://todo.example.com\nPGSSLMODE=disable\n')
    const variables = {
      PORT: 'eighty',
      SIGNUP: 'maybe',
      SMTP_URL: 'mail://ana:hunter2@mail.invalid',
      PUBLIC_URL: 'https://ana:hunter2@todo.invalid',
      OIDC_CLIENT_SECRET: 'hunter2',
    }
    const { code, stdout, stderr } = await run(['doctor'], variables, folder)
    expect({ code, stderr }).toEqual({ code: 1, stderr: '' })
    for (const name of ['PORT', 'SIGNUP', 'SMTP_URL', 'PUBLIC_URL', 'MAIL_FROM', 'OIDC_ISSUER']) {
      expect(stdout).toContain(`problem  ${name} must be`)
    }
    expect(stdout).toContain('.env sets PUBLC_URL')
    expect(stdout).toContain('There is no Tickbox database')
    expect(stdout).not.toMatch(/hunter2|PGSSLMODE/)
    expect(readdirSync(folder)).toEqual(['.env'])
  })

  test('a warning alone is no failure', async () => {
    const DATABASE_URL = await sqliteFile()
    await backUpDaily(DATABASE_URL, new Date())
    const { code, stdout } = await run(['doctor'], { DATABASE_URL, PORT: '0' })
    expect(stdout).toMatch(/warning +PORT is 0.*No problems found/s)
    expect(code).toBe(0)
  })

  test.for([
    [{ PUBLIC_URL: 'https://todo.example.com' }, /^warning: .*Set TRUST_PROXY=true\.$/],
    [{ PUBLIC_URL: 'http://todo.example.com' }, /^warning: PUBLIC_URL is plain http/],
    [{ TRUST_PROXY: 'true' }, /^warning: .*Set PUBLIC_URL\.$/],
    [{ TRUST_PROXY: 'true', HOST: '0.0.0.0' }, /^warning: .*can claim any address/],
    [{ MAIL_FROM: 'todo@example.com' }, /^warning: .*Set SMTP_URL/],
    [{ DATABASE_URL: 'no-such-todo.db' }, /^warning: DATABASE_URL is a relative path/],
    [{ PUBLIC_URL: 'http://localhost:3000' }, /^ok: /],
    [{ PUBLIC_URL: 'https://todo.example.com', TRUST_PROXY: 'true' }, /^ok: /],
  ])('%j gets %s', async ([variables, expected]) => {
    expect(await report('Settings', variables)).toMatch(expected)
  })
})

describe('the database', () => {
  async function served() {
    const DATABASE_URL = await newDatabase()
    const app = await startApp({ DATABASE_URL })
    const me = await app.setUp('ana')
    const dates = { startDate: '2027-01-02', dueDate: '2027-01-05' }
    const parent = await me.add({ title: 'Paint', tags: ['home', 'diy'], ...dates })
    await me.add({ title: 'Sand', parentId: parent.id, completed: true })
    await me.created(`/todos/${parent.id}/comments`, { text: 'Blue?' })
    const repeat = await me.add({ title: 'Bins', dueDate: '2027-01-05', repeat: 'FREQ=WEEKLY' })
    await me.api('POST', `/todos/${repeat.id}/complete`)
    await me.api('DELETE', `/todos/${(await me.add({ title: 'Gone', tags: ['home'] })).id}`)
    const edit = async (query: string) =>
      onPostgres
        ? askPostgres(DATABASE_URL, query)
        : closing(new Sqlite(DATABASE_URL), (file) => file.exec(query))
    return { edit, check: () => report('Database', { DATABASE_URL }) }
  }

  test('one that is being served passes, until each kind of count is edited by hand', async () => {
    const { edit, check } = await served()
    expect(await check()).toMatch(/^(ok: .*\n){2}ok: The stored counts match/)
    await edit(`delete from facets where value = 'diy'`)
    expect(await check()).toContain('problem: The stored counts of dates, tags or assignees differ')
    await edit('update todos set subtasks_done = 0')
    expect(await check()).toContain("todos' subtasks")
    await edit('update lists set open = 9')
    expect(await check()).toContain("lists' todos")
  })

  test('one from another release is named as such', async () => {
    const { edit, check } = await served()
    await edit(`delete from tickbox_migrations where name like '0004%'`)
    expect(await check()).toContain('warning: It is from an earlier release')
    await edit(`insert into tickbox_migrations (name) values ('9999_future')`)
    expect(await check()).toMatch(/problem: .*newer release/)
  })

  test('one that is new stays empty', async () => {
    const DATABASE_URL = await newDatabase()
    for (const _twice of [1, 2]) {
      expect(await report('Database', { DATABASE_URL })).toMatch(/^problem: There is no Tickbox database/)
    }
  })

  test('a PostgreSQL that is down is named without its password', async () => {
    const address = `127.0.0.1:${await freePort()}/todo`
    expect(await report('Database', { DATABASE_URL: `postgres://ana:hunter2@${address}` })).toBe(
      `problem: Cannot reach postgres://ana@${address}: nothing is listening there. Check DATABASE_URL, and that PostgreSQL is running.`,
    )
  })

  test('a damaged file is found, and left as it is', async () => {
    const DATABASE_URL = await sqliteFile()
    damage(DATABASE_URL)
    const before = readFileSync(DATABASE_URL)
    expect(await report('Database', { DATABASE_URL })).toMatch(/^problem: .* is damaged.*tickbox restore/)
    expect(readFileSync(DATABASE_URL).equals(before)).toBe(true)
    expect(existsSync(`${DATABASE_URL}-wal`)).toBe(false)
  })

  test('rows whose list is gone are found', async () => {
    const DATABASE_URL = await sqliteFile()
    closing(new Sqlite(DATABASE_URL), (file) =>
      file.exec(`pragma foreign_keys = off; insert into facets values ('gone', 'tag', 'home', 1)`),
    )
    expect(await report('Database', { DATABASE_URL })).toContain('problem: Rows in facets')
  })
})

describe('backups', () => {
  test('only a good, recent one will do', async () => {
    const DATABASE_URL = await sqliteFile()
    const check = () => report('Backups', { DATABASE_URL })
    expect(await check()).toMatch(/^problem: There is no good backup.*tickbox backup/)
    await backUpDaily(DATABASE_URL, daysAgo(5))
    expect(await check()).toMatch(/^problem: The last good backup.* is [45] days old/)
    const latest = await backUpDaily(DATABASE_URL, new Date())
    expect(await check()).toBe(`ok: The last good backup is 0 h old: ${latest}`)
    damage(latest)
    expect(await check()).toMatch(/^problem: .* is damaged.*\nproblem: .* is [45] days old/)
    writeFileSync(latest, '')
    expect(await check()).toMatch(/^problem: .* is damaged.*\nproblem: .* is [45] days old/)
  })

  test('a failure is reported with its reason, even when daily backups are off', async () => {
    const DATABASE_URL = await sqliteFile()
    noteBackupFailure(DATABASE_URL, new Error('The disk is full'))
    expect(await report('Backups', { DATABASE_URL, DAILY_BACKUP: 'false' })).toMatch(
      /^problem: The last backup failed\. The disk is full\..*\nwarning: DAILY_BACKUP is off/,
    )
  })
})
