import { chmodSync, existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { LEDGER } from '@/db/migrations'
import { Sqlite } from '@/db/sqlite/driver'
import { closing } from '@/db/sqlite/file'
import { VERSION } from '@/version'
import { askPostgres, onPostgres } from '../support/database'
import { launch, newDatabase, newFolder, refusalOf, run, serving, startProcess } from '../support/process'

const NEWER = `create table ${LEDGER} (name text); insert into ${LEDGER} values ('9999_later')`
const FOREIGN = 'create table recipes (name text)'

test('a port that is in use is explained in one sentence', async () => {
  const { port } = await startProcess()
  const sentence = await refusalOf(['--port', `${port}`], { DATABASE_URL: await newDatabase() })
  expect(sentence).toContain(`Port ${port} is already in use`)
})

if (onPostgres) {
  test.each([
    [NEWER, 'newer release'],
    [FOREIGN, 'not a Tickbox database'],
  ])('a database made by "%s" is refused untouched', async (sql, reason) => {
    const url = await newDatabase()
    await askPostgres(url, sql)
    expect(await refusalOf(['--port', '0'], { DATABASE_URL: url })).toContain(reason)
    expect(await askPostgres(url, `select from pg_tables where schemaname = 'public'`)).toHaveLength(1)
  })

  test('the database password is never printed, right or wrong', async () => {
    const { databaseUrl, stop } = await startProcess()
    const url = new URL(databaseUrl)
    expect((await stop()).stdout).not.toContain(`:${url.password}@`)
    url.pathname = 'no_such_database'
    url.password = 'not-the-password'
    expect(await refusalOf(['--port', '0'], { DATABASE_URL: url.href })).not.toContain(url.password)
  })
} else {
  test('with no settings it serves from any folder, and says where the data is', async () => {
    const home = newFolder()
    const { me, stop } = await serving(launch(['--port', '0'], { XDG_DATA_HOME: home }))
    expect((await me.get('/health')).json).toEqual({ status: 'ok' })
    expect((await stop()).stdout).toContain(`Your data is in ${join(home, 'tickbox', 'tickbox.db')}`)
  })

  test('--help and --version answer whatever the settings, and make no database', async () => {
    const folder = newFolder()
    const version = await run(['--version'], { PORT: 'bad' }, folder)
    expect(version).toEqual({ code: 0, stdout: `${VERSION}\n`, stderr: '' })
    const { code, stdout } = await run(['--help'], { PORT: 'bad' }, folder)
    expect(code).toBe(0)
    const topics = ['--port', '--host', 'backup FILE', 'restore FILE', 'copy-db FROM TO', 'DAILY_BACKUP']
    for (const topic of topics) expect(stdout).toContain(topic)
    expect(readdirSync(folder)).toEqual([])
  })

  test('.env is read, the environment wins over it, and a flag wins over both', async () => {
    const folder = newFolder()
    writeFileSync(join(folder, '.env'), 'DATABASE_URL=mine.db\nSIGNUP=bad\nPORT=bad\nPUBLIC_URL=\n')
    await serving(launch(['--port', '0'], { SIGNUP: 'open', PORT: 'worse' }, folder))
    expect(existsSync(join(folder, 'mine.db'))).toBe(true)
  })

  test('a .env from Windows can name a database in the home folder, and a bad line stops the start', async () => {
    const [folder, HOME] = [newFolder(), newFolder()]
    writeFileSync(join(folder, '.env'), '\uFEFFDATABASE_URL="~/mine.db"\r\n', 'utf16le')
    await serving(launch(['--port', '0'], { HOME }, folder))
    expect(existsSync(join(HOME, 'mine.db'))).toBe(true)
    writeFileSync(join(folder, '.env'), 'PORT=0\nPUBLIC_URL https://todo.example.com\n')
    expect(await refusalOf([], {}, folder)).toContain('line 2 of .env')
  })

  test.each([
    ['PORT', '70000'],
    ['PUBLIC_URL', 'https://example.com/todo'],
    ['TRUST_PROXY', 'maybe'],
    ['DAILY_BACKUP', 'weekly'],
    ['SIGNUP', 'any\none'],
    ['CORS_ORIGINS', 'example.com'],
    ['LOG_LEVEL', 'loud'],
  ])('a bad %s is named in one sentence, with its value', async (name, value) => {
    const sentence = await refusalOf([], { PORT: '0', [name]: value })
    expect(sentence).toContain(`${name} must`)
    expect(sentence).toContain(JSON.stringify(value))
  })

  test('a bad setting that may hold a secret is not repeated', async () => {
    expect(await refusalOf([], { PORT: '0', METRICS_TOKEN: 'hunter2 too' })).not.toContain('hunter2')
    expect(await refusalOf([], { PORT: '0', DATABASE_URL: 'mysql://a:hunter2@db/x' })).not.toContain(
      'hunter2',
    )
  })

  test.each(['dance', '--dance', '--port', 'backup', 'copy-db one'])(
    '"tickbox %s" points to the help',
    async (line) => {
      expect(await refusalOf(line.split(' '))).toContain('see tickbox --help')
    },
  )

  test('a data folder that cannot be made is explained in one sentence', async () => {
    const file = join(newFolder(), 'notes')
    writeFileSync(file, '')
    const DATABASE_URL = join(file, 'data', 'tickbox.db')
    expect(await refusalOf([], { PORT: '0', DATABASE_URL })).toContain('part of the path is not a folder')
  })

  // Root may write anywhere.
  if (process.getuid?.()) {
    test('a data folder that cannot be written is explained in one sentence', async () => {
      const folder = newFolder()
      chmodSync(folder, 0o555)
      expect(await refusalOf([], { PORT: '0', XDG_DATA_HOME: folder })).toContain('permission denied')
    })
  }

  const withSql = (sql: string) => (file: string) => closing(new Sqlite(file), (db) => db.exec(sql))

  test.each([
    ['a newer database', withSql(NEWER), 'newer release'],
    ["another program's database", withSql(FOREIGN), 'not a Tickbox database'],
    ['a text file', (file: string) => writeFileSync(file, 'Dear diary'), 'not a Tickbox database'],
  ])('%s is refused untouched', async (_, make, reason) => {
    const folder = newFolder()
    const file = join(folder, 'tickbox.db')
    make(file)
    const before = readFileSync(file)
    expect(await refusalOf([], { PORT: '0', DATABASE_URL: file })).toContain(reason)
    expect(readFileSync(file).equals(before)).toBe(true)
    expect(readdirSync(folder)).toEqual(['tickbox.db'])
  })
}
