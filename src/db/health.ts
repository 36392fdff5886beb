import type { Database } from './database'
import { statement } from './statement'

const anyUser = statement((orm, { users }) => orm.select({ id: users.id }).from(users).limit(1))

/** Reads a real table, since SQLite can answer `select 1` without touching its file. */
export function isAnswering(db: Database): Promise<boolean> {
  return anyUser(db.read).then(
    () => true,
    () => false,
  )
}
