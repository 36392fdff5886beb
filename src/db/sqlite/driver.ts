import { createRequire } from 'node:module'
import type Driver from 'better-sqlite3'
import { CannotStart } from '@/model/errors'
import { packagePath } from '@/package-root'
import { noSqliteMessage, sqlitePackagesFor } from './packages.js'

const require = createRequire(import.meta.url)

/** Fails only when it is used, since PostgreSQL and `--help` need no SQLite. */
class NoDriver {
  constructor() {
    throw new CannotStart(noSqliteMessage(process.versions, packagePath('')))
  }
}

function firstThatWorks(): typeof Driver {
  for (const { name } of sqlitePackagesFor(process.versions)) {
    try {
      const Candidate: typeof Driver = require(name)
      // The native part is not loaded until a database is opened.
      new Candidate(':memory:').close()
      return Candidate
    } catch {
      // It is not installed, or was built for another Node.
    }
  }
  // It never makes an instance, so it needs none of a driver's methods.
  return NoDriver as unknown as typeof Driver
}

/** Everything must open SQLite through this. Two copies in one process would break each other's locks. */
export const Sqlite: typeof Driver = firstThatWorks()

export type Connection = Driver.Database
