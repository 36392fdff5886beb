import type { Config } from '@/config'
import type { Database } from '@/db/database'
import { openDatabase } from '@/db/open'

export type Flags = Record<string, string | boolean | undefined>

export interface Command {
  /** The names of the arguments, all of which are needed. */
  takes: string[]
  about: string
  /** By name: what the flag's value is called, if it takes one, and what the flag does. */
  flags?: Record<string, { value?: string; about: string }>
  run(config: Config, args: string[], flags: Flags): Promise<void>
}

export async function withDatabase<Result>(
  config: Config,
  work: (db: Database) => Promise<Result>,
): Promise<Result> {
  const db = await openDatabase(config.databaseUrl, { onNotice: console.error })
  try {
    return await work(db)
  } finally {
    await db.close()
  }
}

/** The address to open on this machine. */
export function localUrl({ host, port }: Pick<Config, 'host' | 'port'>): string {
  if (['127.0.0.1', '0.0.0.0', '::'].includes(host)) return `http://localhost:${port}`
  return `http://${host.includes(':') ? `[${host}]` : host}:${port}`
}
