import { msg } from '@/i18n/message'
import { CannotStart, Unavailable } from '@/model/errors'

/** The code that Node, SQLite or PostgreSQL gave an error. */
export function codeOf(error: unknown): string {
  return error instanceof Error && 'code' in error ? String(error.code) : ''
}

const REASONS: Record<string, string> = {
  EACCES: 'permission denied',
  EPERM: 'permission denied',
  EROFS: 'the disk is read-only',
  ENOSPC: 'the disk is full',
  ENOENT: 'no such file or folder',
  ENOTDIR: 'part of the path is not a folder',
  EISDIR: 'it is a folder, not a file',
  EEXIST: 'a file is in the way',
  ECONNREFUSED: 'nothing is listening there',
  ENOTFOUND: 'no such host',
}

/** The driver gives this failure no code. */
const NO_PASSWORD = /^SASL: .*client password must be|^empty password returned by client/

/** The cause of a failure, as a clause for an operator. */
export function reasonOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error)
  if (error instanceof Unavailable && error.cause) return reasonOf(error.cause)
  if (NO_PASSWORD.test(error.message)) return 'it needs a password, so set PGPASSWORD or put one in the URL'
  return REASONS[codeOf(error)] ?? error.message.replace(/\.$/, '')
}

/** Turns any failure into one sentence that begins with what could not be done. */
export function cannot(action: string, error: unknown): CannotStart {
  if (error instanceof CannotStart) return error
  return new CannotStart(`Cannot ${action}: ${reasonOf(error)}.`, { cause: error })
}

export const shuttingDown = (): Unavailable => new Unavailable(msg('refusals.database.shuttingDown'))
