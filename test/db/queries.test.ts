import { inspect } from 'node:util'
import { and, count, eq, gt, sql } from 'drizzle-orm'
import { describe, expect, test } from 'vitest'
import { param, statement } from '@/db/statement'
import { dialects, newUrl, open } from './opening'
import { addList, everything, fill, listIds, rowOf } from './rows'

const page = statement((orm, { lists }) =>
  orm
    .select({ id: lists.id })
    .from(lists)
    .where(
      and(
        eq(lists.inbox, param('inbox')),
        sql`(${lists.version}, ${lists.id}) > (${param('version')}, ${param('id')})`,
      ),
    )
    .orderBy(lists.version, lists.id)
    .limit(param('limit')),
)

const addToFacet = statement((orm, { facets }) =>
  orm
    .insert(facets)
    .values({ ...rowOf('facets', 0), listId: param('listId'), count: param('count') })
    .onConflictDoUpdate({
      target: [facets.listId, facets.kind, facets.value],
      set: { count: sql`${facets.count} + excluded.count` },
    })
    .returning({ count: facets.count }),
)

const change = statement((orm, { lists }) =>
  orm
    .update(lists)
    .set({ inbox: param('inbox'), deletedAt: param('at'), version: sql`${lists.version} + ${param('by')}` })
    .where(eq(lists.id, param('id')))
    .returning({ inbox: lists.inbox, deletedAt: lists.deletedAt, version: lists.version }),
)

describe.each(dialects)('on %s', (dialect) => {
  test('every column gives back what was put in', async () => {
    const db = await open(await newUrl(dialect))
    await fill(db, 3)
    const content = await everything(db)
    for (const name of ['todos', 'imports', 'users'] as const) {
      expect(content[name]).toEqual([0, 1, 2].map((n) => rowOf(name, n)))
    }
  })

  test('a statement pages by a row value and a limit, in and out of transactions', async () => {
    const db = await open(await newUrl(dialect))
    for (const id of ['a', 'b', 'c', 'd']) await addList(db, id)
    const values = { inbox: true, version: 0, id: 'a', limit: 2 }
    const pages = await Promise.all(
      Array.from({ length: 40 }, (_, n) =>
        n % 2 ? page(db.read, values) : db.write((tx) => page(tx, values)),
      ),
    )
    expect(pages).toEqual(Array(40).fill([{ id: 'b' }, { id: 'c' }]))
    expect(await page(db.read, { ...values, inbox: false })).toEqual([])
  })

  test('a statement inserts or adds to a row, and returns it', async () => {
    const db = await open(await newUrl(dialect))
    await addList(db, 'a')
    expect(await db.write((tx) => addToFacet(tx, { listId: 'a', count: 2 }))).toEqual([{ count: 2 }])
    expect(await db.write((tx) => addToFacet(tx, { listId: 'a', count: -5 }))).toEqual([{ count: -3 }])
  })

  test('a statement sets flags, large numbers and nulls', async () => {
    const db = await open(await newUrl(dialect))
    await addList(db, 'a')
    const set = (inbox: boolean, at: number | null) =>
      db.write((tx) => change(tx, { id: 'a', by: 2, inbox, at }))
    expect(await set(false, 2 ** 45)).toEqual([{ inbox: false, deletedAt: 2 ** 45, version: 2 }])
    expect(await set(true, null)).toEqual([{ inbox: true, deletedAt: null, version: 4 }])
  })

  test('a statement still works after it has failed', async () => {
    const db = await open(await newUrl(dialect))
    const add = () => db.write((tx) => addToFacet(tx, { listId: 'a', count: 1 }))
    await expect(add()).rejects.toThrow(/foreign key/i)
    await addList(db, 'a')
    expect(await add()).toEqual([{ count: 1 }])
  })

  test('counts, sums and maxima are numbers', async () => {
    const db = await open(await newUrl(dialect))
    await fill(db, 2)
    const { lists } = db.read.tables
    const totals = db.read.orm.select({
      rows: sql`count(*)`,
      sum: sql`sum(${lists.version})`,
      largeSum: sql`sum(${lists.deletedAt})`,
      max: sql`max(${lists.deletedAt})`,
    })
    expect(await totals.from(lists)).toEqual([
      { rows: 2, sum: 1, largeSum: 3_600_000_000_001, max: 1_800_000_000_001 },
    ])
  })

  test('text sorts and compares by its bytes', async () => {
    const db = await open(await newUrl(dialect))
    const ordered = ['B', 'Z', '_', 'a', 'a b', 'ab', '~', 'é', 'ｚ', '🥛']
    for (const id of ordered.toReversed()) await addList(db, id)
    const { lists } = db.read.tables
    expect(await listIds(db.read)).toEqual(ordered)
    expect(await db.read.orm.select({ n: count() }).from(lists).where(gt(lists.id, 'Z'))).toEqual([{ n: 8 }])
  })

  test('an error never repeats what the user wrote', async () => {
    const db = await open(await newUrl(dialect))
    const secret = ['surprise', 'party'].join(' ')
    await addList(db, secret)
    const failures = [
      () => addList(db, secret),
      () => addList(db, `${secret} 2`, null as never),
      () => db.write((tx) => addToFacet(tx, { listId: `${secret} 3`, count: 1 })),
      () => page(db.read, { inbox: true, version: 0, id: secret, limit: secret }),
      async () => await db.read.orm.select({ x: sql`missing(${secret})` }).from(db.read.tables.lists),
    ]
    for (const fail of failures) {
      const error = await fail().catch((error) => error)
      expect(error).toBeInstanceOf(Error)
      expect(inspect(error, { depth: null, showHidden: true })).not.toContain(secret)
    }
  })
})
