import { statSync } from 'node:fs'
import { setTimeout } from 'node:timers/promises'
import { sql } from 'drizzle-orm'
import { expect, onTestFinished, test, vi } from 'vitest'
import { Unavailable } from '@/model/errors'
import { heardBy, newUrl, open } from '../opening'
import { holdOpen } from '../other-process'
import { addList, listIds, rowOf } from '../rows'

test('writes go to a private file in WAL mode, with a full sync', async () => {
  const db = await open(await newUrl('sqlite'))
  await addList(db, 'a')
  const settings = await db.write(async ({ orm }) =>
    orm.get(sql`select * from pragma_journal_mode, pragma_synchronous, pragma_foreign_keys`),
  )
  expect(settings).toEqual({ journal_mode: 'wal', synchronous: 2, foreign_keys: 1 })
  for (const part of ['', '-wal', '-shm']) expect(statSync(db.location + part).mode & 0o777).toBe(0o600)
})

/** Stops the clock that cuts a slow batch short, so that a busy machine cannot split one. */
function keepBatchesWhole(): void {
  const clock = vi.spyOn(performance, 'now').mockReturnValue(0)
  onTestFinished(() => clock.mockRestore())
}

test('writes that arrive together share one commit', async () => {
  const commits: number[] = []
  const db = await open(await newUrl('sqlite'), { onCommit: (jobs) => commits.push(jobs) })
  keepBatchesWhole()
  await Promise.all(Array.from({ length: 50 }, (_, n) => addList(db, `list ${n}`)))
  expect(commits).toEqual([50])
})

test('a failed commit fails every job in it, and the next write works', async () => {
  const db = await open(await newUrl('sqlite'))
  const heard = heardBy(db)
  keepBatchesWhole()
  const outcomes = await Promise.allSettled([
    addList(db, 'a'),
    db.write(async ({ orm, tables, publish }) => {
      await orm.run(sql`pragma defer_foreign_keys = on`)
      await orm.insert(tables.facets).values(rowOf('facets', 0))
      publish({ kind: 'everything' })
    }),
    addList(db, 'b'),
  ])
  expect(outcomes.map(({ status }) => status)).toEqual(['rejected', 'rejected', 'rejected'])
  expect(heard).toEqual([])
  await addList(db, 'c')
  expect(await listIds(db.read)).toEqual(['c'])
})

test('a full database refuses what does not fit, goes on reading, and recovers', async () => {
  const db = await open(await newUrl('sqlite'))
  const allowPages = (pages: number) =>
    db.write(async ({ orm }) => orm.get(sql.raw(`pragma max_page_count = ${pages}`)))
  const long = 'x'.repeat(100_000)
  await allowPages(1)
  const outcomes = await Promise.allSettled([addList(db, 'a'), addList(db, 'big', long), addList(db, 'b')])
  expect(outcomes).toMatchObject([
    { status: 'fulfilled' },
    { reason: expect.any(Unavailable) },
    { status: 'fulfilled' },
  ])
  expect(await listIds(db.read)).toEqual(['a', 'b'])
  await allowPages(10_000)
  await addList(db, 'big', long)
  expect(await listIds(db.read)).toEqual(['a', 'b', 'big'])
})

test('while another process holds the lock, writes are refused and reads go on', async () => {
  const db = await open(await newUrl('sqlite'))
  await addList(db, 'a')
  const other = await holdOpen(db.location, 'begin immediate')
  const refused = addList(db, 'b').catch((error) => error)
  expect(await Promise.race([refused, setTimeout(50).then(() => listIds(db.read))])).toEqual(['a'])
  expect(await refused).toBeInstanceOf(Unavailable)
  await other.end()
  await addList(db, 'b')
  expect(await listIds(db.read)).toEqual(['a', 'b'])
})

test('a change made by another process is published', async () => {
  const db = await open(await newUrl('sqlite'))
  await addList(db, 'a')
  const heard = heardBy(db)
  await holdOpen(db.location, 'delete from lists')
  await expect.poll(() => heard).toEqual([{ kind: 'everything' }])
})
