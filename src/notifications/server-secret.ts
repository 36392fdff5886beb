import { eq } from 'drizzle-orm'
import type { Database, Reader } from '@/db/database'
import { param, statement } from '@/db/statement'

const stored = statement((orm, { meta }) =>
  orm
    .select({ value: meta.value })
    .from(meta)
    .where(eq(meta.key, param('key'))),
)

export async function storedSecret(reader: Reader, key: string): Promise<string | undefined> {
  return (await stored(reader, { key }))[0]?.value
}

/** Made at its first use and kept in the database. Of two processes that race, the first one's is kept. */
export async function serverSecret(db: Database, key: string, make: () => string): Promise<string> {
  const known = await storedSecret(db.read, key)
  if (known) return known
  const value = make()
  return db.write(async (tx) => {
    await tx.orm.insert(tx.tables.meta).values({ key, value }).onConflictDoNothing()
    return (await storedSecret(tx, key)) ?? value
  })
}
