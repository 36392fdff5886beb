import { randomBytes } from 'node:crypto'
import { eq } from 'drizzle-orm'
import type { Database, Reader } from './database'
import { statement } from './statement'

// After a restore, versions climb again through numbers that devices and open pages have seen.
// So a version means something only together with the database's epoch.

const stored = statement((orm, { meta }) =>
  orm.select({ value: meta.value }).from(meta).where(eq(meta.key, 'epoch')),
)

export async function epochOf(reader: Reader): Promise<string> {
  return (await stored(reader))[0]?.value ?? 'first'
}

const randomEpoch = (): string => randomBytes(8).toString('hex')

export async function startEpoch(db: Database): Promise<void> {
  const value = randomEpoch()
  await db.write(async ({ orm, tables: { meta } }) => {
    await orm
      .insert(meta)
      .values({ key: 'epoch', value })
      .onConflictDoUpdate({ target: meta.key, set: { value } })
  })
}

/** The same, for a bare connection to either database. */
export const startEpochSql = (): string =>
  `insert into meta (key, value) values ('epoch', '${randomEpoch()}')
   on conflict (key) do update set value = excluded.value`
