import { existsSync } from 'node:fs'
import { homedir } from 'node:os'
import { join } from 'node:path'
import { unescape as percentDecode } from 'node:querystring'

const SQLITE_URL = /^(?:file|sqlite3?):(?:\/\/(?:localhost(?=\/))?)?([^?]*)(?:\?(.*))?$/is

/** Turns `~/`, `file:` and `sqlite:` into a plain path. Anything else is left as it is. */
export function normaliseDatabaseUrl(url: string): string {
  const [, path, query] = SQLITE_URL.exec(url) ?? []
  if (path === undefined) return expandHome(url)
  // Opening refuses this name. A file would not be what was asked for.
  if (path === '/:memory:' || new URLSearchParams(query).get('mode') === 'memory') return ':memory:'
  // The URL's own slash may stand before a whole path: /C:/data, /./data, /~/data or //var/data.
  return expandHome(percentDecode(path).replace(/^\/(?=[a-z]:[\\/]|\.{0,2}\/|~\/)/i, ''))
}

function expandHome(path: string): string {
  // Release 0.1 took the ~ for a folder's name, and a database that it made there must still open.
  if (!/^~[\\/]/.test(path) || existsSync(path)) return path
  return join(homedir(), path.slice(2))
}
