import * as fs from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { expect, onTestFinished, test, vi } from 'vitest'
import { backUp, backUpDaily, restore } from '@/db/backup/backup'
import { LEDGER } from '@/db/migrations'
import { Sqlite } from '@/db/sqlite/driver'
import { zeroPageOf } from '../damage'
import { newUrl, open, refusal } from '../opening'
import { holdOpen } from '../other-process'
import { addList, everything, fill, HOUSEHOLD_TABLES, insertList, listIds } from '../rows'

const modeOf = (file: string): number => fs.statSync(file).mode & 0o777
const beside = (file: string): string[] => fs.readdirSync(dirname(file)).sort()
const idsIn = async (file: string): Promise<string[]> => listIds((await open(file)).read)

/** A closed database that holds the lists a and b, and a backup of it that holds only a. */
async function backedUp(): Promise<{ live: string; backup: string }> {
  const [live, backup] = [await newUrl('sqlite'), await newUrl('sqlite')]
  const db = await open(live)
  await addList(db, 'a')
  await backUp(live, backup)
  await addList(db, 'b')
  await db.close()
  return { live, backup }
}

test('a backup is one private file that holds everything, and replaces an earlier one', async () => {
  const { live, backup } = await backedUp()
  const db = await open(live)
  await fill(db, 5)
  await backUp(live, backup)
  expect(beside(backup)).toEqual([basename(backup)])
  expect(modeOf(backup)).toBe(0o600)
  expect(await everything(await open(backup))).toEqual(await everything(db))
  const kept = await everything(await open(backup))
  for (const table of HOUSEHOLD_TABLES) expect(kept[table], table).toHaveLength(5)
})

test('a backup taken under constant writes shows one moment', async () => {
  const [db, backup] = [await open(await newUrl('sqlite')), await newUrl('sqlite')]
  await addList(db, 'large', 'x'.repeat(8_000_000))
  let done = false
  const backingUp = backUp(db.location, backup).finally(() => {
    done = true
  })
  let writes = 0
  for (; !done; writes++) await db.write((tx) => insertList(tx, `list ${writes}`))
  await backingUp
  expect(writes).toBeGreaterThan(1)
  expect(await idsIn(backup)).toEqual(['large'])
})

test('a backup never overwrites a live database, under any name', async () => {
  const { live, backup } = await backedUp()
  const db = await open(live)
  const link = join(dirname(backup), 'link')
  fs.symlinkSync(dirname(live), link)
  for (const file of [live, `${live}-wal`, `${live}-journal`, join(link, basename(live))]) {
    expect(await refusal(backUp(live, file))).toContain('the database itself')
  }
  expect(await refusal(backUp(backup, live))).toContain('in use')
  expect(await listIds(db.read)).toEqual(['a', 'b'])
})

test('a failed backup leaves no file, and keeps the earlier one', async () => {
  const { live, backup } = await backedUp()
  const failing = vi.spyOn(Sqlite.prototype, 'backup').mockRejectedValueOnce(new Error('the disk is full'))
  onTestFinished(() => failing.mockRestore())
  expect(await refusal(backUp(live, backup))).toContain('the disk is full')
  expect(await refusal(backUp(`${live}.missing`, backup))).toContain('There is no Tickbox database')
  expect(await refusal(backUp(live, dirname(backup)))).toContain('is not a file')
  expect([beside(live), beside(backup)]).toEqual([[basename(live)], [basename(backup)]])
  expect(await idsIn(backup)).toEqual(['a'])
})

test('restoring sets the current file aside, and keeps its owner', async () => {
  const { live, backup } = await backedUp()
  if (process.geteuid?.() === 0) fs.chownSync(live, 65534, 65534)
  const { uid } = fs.statSync(live)
  const aside = (await restore(live, backup)) ?? ''
  expect(beside(live)).toEqual([basename(live), basename(aside)])
  expect([modeOf(live), modeOf(aside), fs.statSync(live).uid]).toEqual([0o600, 0o600, uid])
  expect([await idsIn(live), await idsIn(aside), await idsIn(backup)]).toEqual([['a'], ['a', 'b'], ['a']])
})

test('after a crash, the last writes go aside with the file and stay out of the restored one', async () => {
  const { live, backup } = await backedUp()
  await addList(await open(live), 'c')
  const crashed = await newUrl('sqlite')
  for (const part of ['', '-wal']) fs.copyFileSync(live + part, crashed + part)
  const aside = (await restore(crashed, backup)) ?? ''
  expect([await idsIn(crashed), await idsIn(aside)]).toEqual([['a'], ['a', 'b', 'c']])
})

test('a backup can replace a ruined database, or a missing one', async () => {
  const { live, backup } = await backedUp()
  fs.writeFileSync(live, 'ruined')
  expect(fs.readFileSync((await restore(live, backup)) ?? '', 'utf8')).toBe('ruined')
  const elsewhere = join(dirname(live), 'new', 'tickbox.db')
  expect(await restore(elsewhere, backup)).toBeNull()
  expect([await idsIn(live), await idsIn(elsewhere)]).toEqual([['a'], ['a']])
})

test('restoring is refused while a server has the database open', async () => {
  const { live, backup } = await backedUp()
  const other = await holdOpen(live, 'select * from lists')
  expect(await refusal(restore(live, backup))).toContain('stop Tickbox')
  await other.end()
  const db = await open(live)
  expect(await refusal(restore(live, backup))).toContain('stop Tickbox')
  await db.close()
  expect(beside(live)).toEqual([basename(live)])
})

const run = (sql: string) => (file: string) => new Sqlite(file).exec(sql).close()
const blankLastPage = (file: string) =>
  fs.writeFileSync(file, fs.readFileSync(file).fill(0, fs.statSync(file).size - 4096))

test.each([
  ['missing', /There is no/, (file: string) => fs.rmSync(file)],
  ['empty', /not a Tickbox/, (file: string) => fs.truncateSync(file)],
  ['not a database', /not a Tickbox/, (file: string) => fs.writeFileSync(file, 'Dear diary')],
  ['from another program', /not a Tickbox/, run(`drop table ${LEDGER}`)],
  ['from a newer release', /newer release/, run(`insert into ${LEDGER} values ('9999_later')`)],
  ['cut short', /damaged/, (file: string) => fs.truncateSync(file, 20_000)],
  ['damaged inside', /damaged/, blankLastPage],
])('a backup that is %s is not restored', async (_kind, sentence, spoil) => {
  const { live, backup } = await backedUp()
  spoil(backup)
  expect(await refusal(restore(live, backup))).toMatch(sentence)
  expect(beside(live)).toEqual([basename(live)])
  expect(await idsIn(live)).toEqual(['a', 'b'])
})

test('one backup is made each day, and the last seven are kept', async () => {
  const { live } = await backedUp()
  const folder = join(dirname(live), 'backups')
  fs.mkdirSync(folder)
  const strangers = ['other-2020-01-01.db', 'tickbox-mine.db']
  for (const name of [...strangers, 'tickbox-2020-01-01.db.partial-1'])
    fs.writeFileSync(join(folder, name), '')
  for (let day = 1; day <= 9; day++) {
    const file = await backUpDaily(live, new Date(`2027-03-0${day}T00:10:00Z`))
    expect(file).toBe(join(folder, `tickbox-2027-03-0${day}.db`))
    expect(await backUpDaily(live, new Date(`2027-03-0${day}T23:50:00Z`))).toBeNull()
  }
  const kept = [3, 4, 5, 6, 7, 8, 9].map((day) => `tickbox-2027-03-0${day}.db`)
  expect(fs.readdirSync(folder).sort()).toEqual([...kept, ...strangers].sort())
  expect(await idsIn((await backUpDaily(live, new Date('2026-01-01'))) ?? '')).toEqual(['a', 'b'])
})

test.each(['lists', 'sqlite_autoindex_lists_1'])('damage in %s costs no daily backup', async (name) => {
  const { live, backup } = await backedUp()
  const folder = join(dirname(live), 'backups')
  fs.mkdirSync(folder)
  const week = [1, 2, 3, 4, 5, 6, 7].map((day) => `tickbox-2027-03-0${day}.db`)
  for (const day of week) fs.copyFileSync(backup, join(folder, day))
  zeroPageOf(live, name)
  expect(await refusal(backUpDaily(live, new Date('2027-03-08')))).toContain('is damaged')
  expect(fs.readdirSync(folder).sort()).toEqual(week)
})

test("for PostgreSQL, the operator is sent to the server's own tools", async () => {
  const [url, file] = ['postgres://tickbox@127.0.0.1:1/tickbox', await newUrl('sqlite')]
  for (const attempt of [
    () => backUp(url, file),
    () => restore(url, file),
    () => backUpDaily(url, new Date()),
  ]) {
    expect(await refusal(attempt())).toMatch(/pg_dump.+pg_restore/)
  }
})

test('a backup replaces nothing but an earlier backup', async () => {
  const [{ live }, other] = [await backedUp(), await backedUp()]
  const letter = join(dirname(live), 'letter.txt')
  fs.writeFileSync(letter, 'Dear Ada')
  for (const file of [letter, other.live])
    expect(await refusal(backUp(live, file))).toContain('not a Tickbox backup')
  expect(fs.readFileSync(letter, 'utf8')).toBe('Dear Ada')
})
