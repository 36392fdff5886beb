import { existsSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { type CopyProgress, copyDatabase } from '@/db/copy/copy'
import { LEDGER } from '@/db/migrations'
import { Sqlite } from '@/db/sqlite/driver'
import { askPostgres, onPostgres } from '../../support/database'
import { type Dialect, dialects, newUrl, open, refusal } from '../opening'
import { addList, everything, fill, HOUSEHOLD_TABLES, listIds } from '../rows'

async function execute(dialect: Dialect, url: string, sql: string): Promise<void> {
  if (dialect === 'sqlite') new Sqlite(url).exec(sql).close()
  else await askPostgres(url, sql)
}

const pairs = dialects.flatMap((from) => dialects.map((to) => [from, to] as const))

describe.each(pairs)('from %s to %s', (from, to) => {
  test('everything arrives as it was when the copy began, in batches, and is counted', async () => {
    const [fromUrl, toUrl] = [await newUrl(from), await newUrl(to)]
    const source = await open(fromUrl)
    await fill(source, 230)
    const before = await everything(source)
    const progress: CopyProgress[] = []
    let deleting: Promise<void> | undefined

    const counts = await copyDatabase(fromUrl, toUrl, (step) => {
      deleting ??= execute(from, fromUrl, 'delete from todos')
      progress.push(step)
    })

    await deleting
    const { meta, ...arrived } = await everything(await open(toUrl))
    expect({ ...arrived, meta: meta.filter(({ key }) => key !== 'epoch') }).toEqual(before)
    expect(meta).toContainEqual({ key: 'epoch', value: expect.stringMatching(/^\w{16}$/) })
    expect(counts).toEqual(Object.fromEntries(Object.keys(before).map((table) => [table, 230])))
    expect(progress.filter(({ table }) => table === 'todos')).toEqual(
      [0, 200, 230].map((copied) => ({ table: 'todos', copied, total: 230 })),
    )
    expect(Object.keys(counts)).toEqual(expect.arrayContaining(HOUSEHOLD_TABLES))
    expect(progress.filter(({ table }) => table === 'file_parts').slice(0, 3)).toMatchObject(
      [0, 1, 2].map((copied) => ({ copied })),
    )
  })

  test('a copy that fails leaves the target empty, and only an empty target is filled', async () => {
    const [fromUrl, toUrl] = [await newUrl(from), await newUrl(to)]
    await fill(await open(fromUrl), 2)
    const interrupted = copyDatabase(fromUrl, toUrl, ({ table, copied }) => {
      if (table === 'todos' && copied > 0) throw new Error('interrupted')
    })
    expect(await refusal(interrupted)).toContain('interrupted')
    const target = await open(toUrl)
    expect(Object.values(await everything(target)).flat()).toEqual([])
    await addList(target, 'mine')
    expect(await refusal(copyDatabase(fromUrl, toUrl))).toContain('is not empty')
    expect(await listIds(target.read)).toEqual(['mine'])
  })
})

describe.each(dialects)('from %s', (dialect) => {
  test('a source that is missing is not created, and neither is the target', async () => {
    const [fromUrl, toUrl] = [await newUrl(dialect), await newUrl('sqlite')]
    expect(await refusal(copyDatabase(fromUrl, toUrl))).toContain('There is no Tickbox database')
    expect([existsSync(fromUrl), existsSync(toUrl)]).toEqual([false, false])
  })

  test('a source from a newer release is refused', async () => {
    const fromUrl = await newUrl(dialect)
    await open(fromUrl)
    await execute(dialect, fromUrl, `insert into ${LEDGER} values ('9999_later')`)
    expect(await refusal(copyDatabase(fromUrl, await newUrl('sqlite')))).toContain('newer release')
  })
})

test('rows that go missing on the way undo the copy', async () => {
  const [source, target] = [await open(await newUrl('sqlite')), await open(await newUrl('sqlite'))]
  await fill(source, 2)
  const loseComments = 'create trigger lose before insert on comments begin select raise(ignore); end'
  await execute('sqlite', target.location, loseComments)
  expect(await refusal(copyDatabase(source.location, target.location))).toContain('0 rows of 2')
  expect(await listIds(target.read)).toEqual([])
})

if (onPostgres) {
  test('a value that PostgreSQL cannot hold stops the copy, and its table is named', async () => {
    const source = await open(await newUrl('sqlite'))
    await addList(source, 'a', 'nul \0')
    expect(await refusal(copyDatabase(source.location, await newUrl('postgres')))).toContain('table lists')
  })
}
