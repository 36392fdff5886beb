import { assert, expect, onTestFinished } from 'vitest'
import type { Database, OpenOptions } from '@/db/database'
import { openDatabase } from '@/db/open'
import type { ChangeEvent } from '@/model/change-event'
import { CannotStart } from '@/model/errors'
import { freshPostgresUrl, freshSqliteUrl, onPostgres } from '../support/database'

export type Dialect = Database['dialect']

export const dialects: Dialect[] = onPostgres ? ['sqlite', 'postgres'] : ['sqlite']

export async function newUrl(dialect: Dialect): Promise<string> {
  const { url, drop } = await (dialect === 'sqlite' ? freshSqliteUrl() : freshPostgresUrl())
  onTestFinished(drop)
  return url
}

export async function open(url: string, options?: OpenOptions): Promise<Database> {
  const db = await openDatabase(url, options)
  onTestFinished(() => db.close())
  return db
}

export function heardBy(db: Database): ChangeEvent[] {
  const heard: ChangeEvent[] = []
  db.listen((event) => heard.push(event))
  return heard
}

/** The one sentence with which an attempt is refused. */
export async function refusal(attempt: Promise<unknown>): Promise<string> {
  const error = await attempt.catch((error) => error)
  assert.instanceOf(error, CannotStart)
  expect(error.message).toMatch(/^[^\n]+\.$/)
  expect(error.message).not.toContain('. ')
  return error.message
}

export function gate(): { opened: Promise<void>; open(): void } {
  let open = (): void => {}
  const opened = new Promise<void>((resolve) => {
    open = resolve
  })
  return { opened, open }
}
