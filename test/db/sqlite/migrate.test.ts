import { chmodSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { expect, test } from 'vitest'
import type { Migration } from '@/db/migrations'
import { openDatabase } from '@/db/open'
import { Sqlite } from '@/db/sqlite/driver'
import { closing } from '@/db/sqlite/file'
import { openSqlite } from '@/db/sqlite/open'
import { zeroPageOf } from '../damage'
import { newUrl, refusal } from '../opening'

const FIRST = {
  name: '0000_first',
  sql: `create table parents (id text primary key);
    create table children (parent text references parents (id) on delete cascade);
    insert into parents values ('p');
    insert into children values ('p')`,
}

const REBUILD = {
  name: '0001_rebuild',
  sql: `pragma foreign_keys = off;
    create table rebuilt (id text primary key, colour text);
    insert into rebuilt select id, 'red' from parents;
    drop table parents;
    alter table rebuilt rename to parents;
    pragma foreign_keys = on`,
}

async function migrate(file: string, migrations: Migration[]): Promise<string[]> {
  const notices: string[] = []
  const db = await openSqlite(file, { onNotice: (notice) => notices.push(notice) }, migrations)
  await db.close()
  return notices
}

const rows = (file: string, table: string): unknown[] =>
  closing(new Sqlite(file), (connection) => connection.prepare(`select * from ${table}`).all())

const folderOf = (file: string): [string, Buffer][] =>
  readdirSync(dirname(file)).map((name) => [name, readFileSync(join(dirname(file), name))])

test('an upgrade first copies the file aside, and a rebuilt table keeps its children', async () => {
  const file = await newUrl('sqlite')
  expect(await migrate(file, [FIRST])).toEqual([])
  const [notice] = await migrate(file, [FIRST, REBUILD])
  const copy = /to (.+) before/.exec(notice ?? '')?.[1] ?? ''
  expect(statSync(copy).mode & 0o777).toBe(0o600)
  expect(rows(copy, 'parents')).toEqual([{ id: 'p' }])
  expect(rows(file, 'parents')).toEqual([{ id: 'p', colour: 'red' }])
  expect(rows(file, 'children')).toEqual([{ parent: 'p' }])
  expect(await migrate(file, [FIRST, REBUILD])).toEqual([])
})

test.each(['children', 'sqlite_autoindex_parents_1'])(
  'a file with damage in %s is not upgraded',
  async (name) => {
    const file = await newUrl('sqlite')
    await migrate(file, [FIRST])
    zeroPageOf(file, name)
    const before = folderOf(file)
    expect(await refusal(migrate(file, [FIRST, REBUILD]))).toContain('is damaged')
    expect(folderOf(file)).toEqual(before)
  },
)

test('a migration that was merged late is still applied', async () => {
  const file = await newUrl('sqlite')
  await migrate(file, [FIRST, { name: '0002_early', sql: 'select 1' }])
  await migrate(file, [FIRST, REBUILD, { name: '0002_early', sql: 'select 1' }])
  expect(rows(file, 'parents')).toEqual([{ id: 'p', colour: 'red' }])
})

test.each(['delete from parents', 'not sql'])(
  'an upgrade that fails at "%s" is undone whole',
  async (sql) => {
    const file = await newUrl('sqlite')
    await migrate(file, [FIRST])
    expect(await refusal(migrate(file, [FIRST, REBUILD, { name: '0002_bad', sql }]))).toContain('0002_bad')
    expect(rows(file, 'parents')).toEqual([{ id: 'p' }])
  },
)

test.each([
  ['from a newer release', /newer release/, (file: string) => migrate(file, [FIRST])],
  ['of another program', /not a Tickbox/, (file: string) => new Sqlite(file).exec(FIRST.sql).close()],
  ['of plain text', /not a Tickbox/, (file: string) => writeFileSync(file, 'Dear diary')],
  ['of one byte', /not a Tickbox/, (file: string) => writeFileSync(file, 'x')],
])('a file %s is refused untouched', async (_kind, sentence, make) => {
  const file = await newUrl('sqlite')
  await make(file)
  const before = folderOf(file)
  expect(await refusal(openDatabase(file))).toMatch(sentence)
  expect(folderOf(file)).toEqual(before)
})

test('a folder that cannot be written is explained in one sentence', async () => {
  const file = await newUrl('sqlite')
  chmodSync(dirname(file), 0o555)
  // Root may write anywhere, so the test steps down for a moment.
  const root = process.geteuid?.() === 0
  if (root) process.seteuid?.(65534)
  const attempt = openSqlite(file, {}, [FIRST])
  if (root) process.seteuid?.(0)
  expect(await refusal(attempt)).toBe(`Cannot open the database ${file}: permission denied.`)
})

test('a folder given as the database is explained in one sentence', async () => {
  const folder = dirname(await newUrl('sqlite'))
  expect(await refusal(openDatabase(folder))).toBe(`Cannot open the database ${folder}: it is not a file.`)
})

test.each(['mysql://ann:hunter2@127.0.0.1/todo', 'file:todo.db', ':memory:', ''])(
  '"%s" is refused, not taken for a file name',
  async (url) => {
    expect(await refusal(openDatabase(url))).not.toContain('hunter2')
  },
)
