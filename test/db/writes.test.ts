import { setImmediate } from 'node:timers/promises'
import { eq } from 'drizzle-orm'
import { describe, expect, test } from 'vitest'
import { inserter } from '@/db/insert'
import { Unavailable } from '@/model/errors'
import { dialects, heardBy, newUrl, open } from './opening'
import { addList, insertList, listIds, rowOf } from './rows'

const insertLists = inserter('lists')

describe.each(dialects)('on %s', (dialect) => {
  test('a failing job changes nothing, tells nobody and spoils no other', async () => {
    const db = await open(await newUrl(dialect))
    const heard = heardBy(db)
    const write = (id: string) =>
      db.write(async (tx) => {
        await insertList(tx, id)
        tx.publish({ kind: 'list', listId: id })
        if (id === 'b') throw new Error('No.')
        if (id === 'c') await insertList(tx, id)
      })
    const outcomes = await Promise.allSettled(['a', 'b', 'c', 'd'].map(write))
    expect(outcomes.map(({ status }) => status)).toEqual(['fulfilled', 'rejected', 'rejected', 'fulfilled'])
    expect(await listIds(db.read)).toEqual(['a', 'd'])
    expect(new Set(heard)).toEqual(new Set(['a', 'd'].map((listId) => ({ kind: 'list', listId }))))
  })

  test('queries that a failed job left running change nothing', async () => {
    const db = await open(await newUrl(dialect))
    const failed = db.write(async (tx) => {
      const insertMany = async () => {
        for (let n = 0; n < 20; n++) await insertList(tx, `stray ${n}`)
      }
      await Promise.all([insertMany(), Promise.reject(new Error('No.'))])
    })
    await Promise.all([expect(failed).rejects.toThrow('No.'), addList(db, 'a'), addList(db, 'b')])
    expect(await listIds(db.read)).toEqual(['a', 'b'])
  })

  test.each(['commits', 'reads'])(
    'a job that %s after a failed write is told why, and changes nothing',
    async (next) => {
      const db = await open(await newUrl(dialect))
      const heard = heardBy(db)
      const rows = ['a', 'b', 'a', 'c'].map((id) => ({
        loggedAfter: 0,
        past: 0,
        deletedAt: null,
        ...rowOf('lists', 0),
        id,
      }))
      const failed = db.write(async (tx) => {
        await insertLists(tx, rows)
        tx.publish({ kind: 'list', listId: 'a' })
        if (next === 'reads') await listIds(tx)
      })
      await expect(failed).rejects.toThrow(/unique/i)
      expect([await listIds(db.read), heard]).toEqual([[], []])

      await db.write((tx) => insertLists(tx, rows.slice(1)))
      expect(await listIds(db.read)).toEqual(['a', 'b', 'c'])
    },
  )

  test('reads go on during a long job, and see none of it until the commit', async () => {
    const db = await open(await newUrl(dialect))
    const seen: string[][] = []
    await db.write(async (tx) => {
      for (const id of ['a', 'b', 'c']) {
        await insertList(tx, id)
        seen.push(await setImmediate().then(() => listIds(db.read)))
      }
    })
    expect(seen).toEqual([[], [], []])
    expect(await listIds(db.read)).toEqual(['a', 'b', 'c'])
  })

  test('listeners hear of a change before its author is answered, even if one throws', async () => {
    const db = await open(await newUrl(dialect))
    db.listen(() => {
      throw new Error('No.')
    })
    const heard = heardBy(db)
    for (let n = 1; n <= 30; n++) {
      await db.write(async (tx) => tx.publish({ kind: 'list', listId: `it's \\ ${n}` }))
      expect(heard.slice(n - 1)).toEqual([{ kind: 'list', listId: `it's \\ ${n}` }])
    }
  })

  test('jobs that lock a row, in two processes, lose no update', async () => {
    const url = await newUrl(dialect)
    const [one, two] = [await open(url), await open(url)]
    await addList(one, 'a')
    const raise = (n: number) =>
      (n % 2 ? one : two).write(async ({ orm, tables: { lists }, locking }) => {
        const [list] = await locking(orm.select().from(lists).where(eq(lists.id, 'a')))
        const version = (list?.version ?? 0) + 1
        await orm.update(lists).set({ version })
        return version
      })
    const versions = await Promise.all(Array.from({ length: 30 }, (_, n) => raise(n)))
    expect(new Set(versions).size).toBe(30)
  })

  test('jobs that take a named lock, in two processes, run one at a time', async () => {
    const url = await newUrl(dialect)
    const [one, two] = [await open(url), await open(url)]
    const addFirst = (n: number) =>
      (n % 2 ? one : two).write(async (tx) => {
        await tx.lock('first list')
        if ((await listIds(tx)).length === 0) await insertList(tx, `list ${n}`)
      })
    await Promise.all(Array.from({ length: 12 }, (_, n) => addFirst(n)))
    expect(await listIds(one.read)).toHaveLength(1)
  })

  test('closing finishes the writes under way, and refuses later ones', async () => {
    const url = await newUrl(dialect)
    const db = await open(url)
    const writes = Array.from({ length: 20 }, (_, n) => addList(db, `list ${n}`))
    await Promise.all([db.close(), ...writes])
    await expect(addList(db, 'late')).rejects.toBeInstanceOf(Unavailable)
    await expect(listIds(db.read)).rejects.toBeInstanceOf(Unavailable)
    expect(await listIds((await open(url)).read)).toHaveLength(20)
  })
})
