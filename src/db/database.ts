import type { BaseSQLiteDatabase } from 'drizzle-orm/sqlite-core'
import type { ChangeEvent } from '@/model/change-event'
import type * as schema from './schema.sqlite'

export type Tables = typeof schema

/** Queries are typed against SQLite's builder, and keep to what PostgreSQL's builder also has. */
export type Orm = BaseSQLiteDatabase<'async', unknown>

/** Somewhere to run queries. The object lives as long as its connection, so statements can hang on it. */
export interface Reader {
  readonly orm: Orm
  readonly tables: Tables
  /** Makes a select lock the rows it returns until the commit. SQLite has one writer, and needs no lock. */
  locking<Query>(select: Query, options?: { skipLocked: true }): Query
}

export interface Transaction extends Reader {
  /** Waits until no other transaction, in any process, holds this name. Take it before any row lock. */
  lock(name: string): Promise<void>
  /** Tells every app process, if and when the transaction commits. */
  publish(event: ChangeEvent): void
}

export interface Database {
  readonly dialect: 'sqlite' | 'postgres'
  /** The file's path, or the server's address without its password. */
  readonly location: string
  /** Sees committed rows only. */
  readonly read: Reader
  /** The same, for a select that may read every todo's text. Other requests are served while it runs. */
  scan(): Reader
  /**
   * Runs a job in a transaction, and resolves once that is durable. A job that throws changes nothing.
   * It may be run again after a deadlock, so it awaits nothing but its queries and has no other effects.
   */
  write<Result>(job: (tx: Transaction) => Promise<Result>): Promise<Result>
  /**
   * A number that differs after any commit, by any process, so that what was read can be kept until then.
   * Undefined where finding out would cost as much as reading again.
   */
  revision(): number | undefined
  /** Hears the events of every process. Returns a function that stops listening. */
  listen(listener: (event: ChangeEvent) => void): () => void
  /** Finishes the writes under way, then closes. */
  close(): Promise<void>
}

export interface OpenOptions {
  /** Told the number of jobs in each commit. */
  onCommit?: (jobs: number) => void
  /** Told what an operator should know, such as a copy made or a connection lost. */
  onNotice?: (message: string) => void
}
