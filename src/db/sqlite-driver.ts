import { createRequire } from 'node:module'
import type Driver from 'better-sqlite3'

// better-sqlite3 13 needs Node 22, so Node 20 gets 12. Later Nodes must not: compiled for Node 24.19 or
// newer, 12 aborts the process when a statement is garbage collected. npm installs 13 only where it runs.

const require = createRequire(import.meta.url)

function newestThatRuns(): typeof Driver {
  if (Number.parseInt(process.versions.node, 10) < 22) return require('better-sqlite3')
  try {
    return require('better-sqlite3-13')
  } catch {
    return require('better-sqlite3')
  }
}

/** Everything must open SQLite through this. Two copies in one process would break each other's locks. */
export const Sqlite: typeof Driver = newestThatRuns()

export type Connection = Driver.Database
