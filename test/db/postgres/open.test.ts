import { existsSync } from 'node:fs'
import { dirname } from 'node:path'
import { eq } from 'drizzle-orm'
import { expect, onTestFinished, test, vi } from 'vitest'
import type { Database } from '@/db/database'
import { LEDGER, readMigrations } from '@/db/migrations'
import { openDatabase } from '@/db/open'
import { openPostgres } from '@/db/postgres/open'
import { Unavailable } from '@/model/errors'
import { askPostgres, onPostgres } from '../../support/database'
import { gate, heardBy, newUrl, open, refusal } from '../opening'
import { ownCluster } from '../other-process'
import { cableTo } from '../proxy'
import { addList, insertList, listIds } from '../rows'

const EVERYTHING = { kind: 'everything' }

const publish = (db: Database, listId: string): Promise<void> =>
  db.write(async (tx) => tx.publish({ kind: 'list', listId }))

test('a server that hangs up is explained in one sentence, without the password', async () => {
  const cable = await cableTo('postgres://ann:hunter2@127.0.0.1/todo')
  cable.cut()
  const sentence = await refusal(openDatabase(cable.url))
  expect(sentence).toContain(`Cannot open the database ${cable.url.replace(':hunter2', '')}`)
  expect(sentence).not.toContain('hunter2')
  expect(await refusal(openDatabase('postgres://ann:hunter2@127.0.0.1:port/todo'))).not.toContain('hunter2')
})

if (onPostgres) {
  test('processes that start together migrate once', async () => {
    const url = await newUrl('postgres')
    await Promise.all([open(url), open(url), open(url), open(url)])
    expect(await askPostgres(url, `select from ${LEDGER}`)).toHaveLength(readMigrations('postgres').length)
  })

  test('a failed migration changes nothing, and a newer or foreign database is refused', async () => {
    const url = await newUrl('postgres')
    const tables = () => askPostgres(url, `select tablename from pg_tables where schemaname = 'public'`)
    const bad = [...readMigrations('postgres'), { name: '9999_bad', sql: 'not sql' }]
    expect(await refusal(openPostgres(url, {}, bad))).toContain('9999_bad')
    await askPostgres(url, 'create table recipes ()')
    expect(await refusal(openDatabase(url))).toContain('not a Tickbox database')
    expect(await tables()).toEqual([{ tablename: 'recipes' }])
    await askPostgres(url, `create table ${LEDGER} as select '9999_later' as name`)
    expect(await refusal(openDatabase(url))).toContain('newer release')
  })

  test('a change in one process is heard in another, however large', async () => {
    const url = await newUrl('postgres')
    const [one, two] = [await open(url), await open(url)]
    const heard = heardBy(two)
    await publish(one, 'a')
    await publish(one, 'x'.repeat(9000))
    await askPostgres(url, 'notify tickbox')
    await expect.poll(() => heard).toEqual([{ kind: 'list', listId: 'a' }, EVERYTHING, EVERYTHING])
  })

  test('both sides of a deadlock succeed, and each is published once', async () => {
    const db = await open(await newUrl('postgres'))
    await Promise.all([addList(db, 'a'), addList(db, 'b')])
    const heard = heardBy(db)
    const locked = { a: gate(), b: gate() }
    let runs = 0
    const lockBoth = (first: 'a' | 'b', second: 'a' | 'b') =>
      db.write(async ({ orm, tables: { lists }, locking, publish }) => {
        runs++
        publish({ kind: 'list', listId: first })
        await locking(orm.select().from(lists).where(eq(lists.id, first)))
        locked[first].open()
        await locked[second].opened
        await locking(orm.select().from(lists).where(eq(lists.id, second)))
      })
    await Promise.all([lockBoth('a', 'b'), lockBoth('b', 'a')])
    expect(runs).toBeGreaterThan(2)
    expect(heard).toHaveLength(2)
  })

  test('a job that swallows a failed query is not reported as committed', async () => {
    const db = await open(await newUrl('postgres'))
    const write = db.write(async (tx) => {
      await insertList(tx, 'a')
      await insertList(tx, 'a').catch(() => {})
    })
    await expect(write).rejects.toThrow('aborted')
    expect(await listIds(db.read)).toEqual([])
  })

  test('a connection cut in the middle of a write undoes it, and listeners then catch up', async () => {
    const cable = await cableTo(await newUrl('postgres'))
    const db = await open(cable.url)
    const heard = heardBy(db)
    const write = db.write(async (tx) => {
      await insertList(tx, 'a')
      cable.cut()
      await insertList(tx, 'b')
    })
    await expect(write).rejects.toBeInstanceOf(Unavailable)
    cable.mend()
    await expect.poll(() => heard).toEqual([EVERYTHING])
    await addList(db, 'c')
    expect(await listIds(db.read)).toEqual(['c'])
  })

  test('a server that falls silent does not leave requests hanging', async () => {
    const cable = await cableTo(await newUrl('postgres'))
    vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval'] })
    onTestFinished(() => void vi.useRealTimers())
    const db = await open(cable.url)
    const heard = heardBy(db)
    await listIds(db.read)
    cable.freeze()
    const read = listIds(db.read).catch((error) => error)
    await vi.advanceTimersByTimeAsync(7500)
    vi.useRealTimers()
    expect(await read).toBeInstanceOf(Unavailable)
    await expect.poll(() => heard).toEqual([EVERYTHING])
    expect(await listIds(db.read)).toEqual([])
  })

  test('while the server is down requests are refused, and afterwards all goes on', async () => {
    const cluster = await ownCluster()
    const db = await open(cluster.url)
    const heard = heardBy(db)

    for (const ending of ['stop', 'crash']) {
      await addList(db, ending)
      await listIds(db.read)
      await cluster.control(ending)
      await expect(listIds(db.read)).rejects.toBeInstanceOf(Unavailable)
      await expect(addList(db, 'lost')).rejects.toBeInstanceOf(Unavailable)
      heard.length = 0
      await cluster.control('start')
      await expect.poll(() => heard).toEqual([EVERYTHING])
      await publish(db, 'a')
      expect(heard).toEqual([EVERYTHING, { kind: 'list', listId: 'a' }])
    }

    expect(await listIds(db.read)).toEqual(['crash', 'stop'])
    await db.close()
    await cluster.end()
    expect(existsSync(dirname(cluster.program))).toBe(false)
  })
}
