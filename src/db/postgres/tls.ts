import { existsSync, readFileSync } from 'node:fs'
import { homedir } from 'node:os'
import { join } from 'node:path'
import { type ConnectionOptions, checkServerIdentity, type PeerCertificate } from 'node:tls'
import { CannotStart } from '@/model/errors'
import { cannot } from '../failures'

// `pg` has its own meanings for sslmode and never falls back, so these parameters are read here, as by libpq.

const MODES = ['disable', 'allow', 'prefer', 'require', 'verify-ca', 'verify-full']
const TLS_PARAMETER = /^ssl(?:mode|rootcert|crl|cert|key|password)?=/

/** The values of `ssl=`, which is `pg`'s own. */
const MODE_OF_FLAG: Record<string, string> = {
  true: 'verify-full',
  1: 'verify-full',
  false: 'disable',
  0: 'disable',
}

const DEFAULT_FILES = {
  sslrootcert: 'root.crt',
  sslcrl: 'root.crl',
  sslcert: 'postgresql.crt',
  sslkey: 'postgresql.key',
}

export type Tls = ConnectionOptions | false

export function withoutTlsParameters(url: string): string {
  return url.replace(/(?<=\?).*/s, (query) =>
    query
      .split('&')
      .filter((pair) => !TLS_PARAMETER.test(pair))
      .join('&'),
  )
}

/** The ways to connect, in the order to try them. */
export function tlsChoices(url: string, host: string): Tls[] {
  const query = new URLSearchParams(/\?(.*)/s.exec(url)?.[1])
  const mode = modeOf(query)
  const isUnixSocket = host.startsWith('/')
  if (mode === 'disable' || isUnixSocket) return [false]

  const tls = {
    ...verification(query, mode),
    cert: fileOf(query, 'sslcert'),
    key: fileOf(query, 'sslkey'),
    passphrase: query.get('sslpassword') ?? undefined,
  }
  if (mode === 'allow') return [false, tls]
  if (mode === 'prefer') return [tls, false]
  return [tls]
}

const parameter = (query: URLSearchParams, name: string): string | undefined =>
  query.getAll(name).at(-1) || process.env[`PG${name.toUpperCase()}`] || undefined

function modeOf(query: URLSearchParams): string {
  const flag = query.has('sslmode') ? null : query.get('ssl')
  const mode = flag ? (MODE_OF_FLAG[flag] ?? flag) : parameter(query, 'sslmode')
  if (parameter(query, 'sslrootcert') === 'system') {
    if (mode === undefined || mode === 'verify-full') return 'verify-full'
    throw new CannotStart('With sslrootcert=system, sslmode must be verify-full.')
  }
  if (mode === undefined) return asksForTls(query) ? 'require' : 'prefer'
  if (mode === 'no-verify' || MODES.includes(mode)) return mode
  throw new CannotStart(`sslmode must be one of ${MODES.join(', ')}, not ${JSON.stringify(mode)}.`)
}

/** Stricter than libpq: a URL that names a certificate must not end up with no encryption. */
const asksForTls = (query: URLSearchParams): boolean =>
  query.has('sslrootcert') || query.has('sslcert') || parameter(query, 'sslnegotiation') === 'direct'

function verification(query: URLSearchParams, mode: string): ConnectionOptions {
  if (mode === 'no-verify') return { rejectUnauthorized: false }
  const ca = parameter(query, 'sslrootcert') === 'system' ? undefined : fileOf(query, 'sslrootcert')
  // Anyone can get a certificate from a public authority, so against those the name is always checked.
  if (!ca) return { rejectUnauthorized: mode.startsWith('verify-') }
  return {
    ca,
    crl: fileOf(query, 'sslcrl'),
    rejectUnauthorized: true,
    checkServerIdentity: mode === 'verify-full' ? checkName : () => undefined,
  }
}

/** libpq also finds an IP address in the common name, where Node does not look for one. */
function checkName(host: string, certificate: PeerCertificate): Error | undefined {
  if (!certificate.subjectaltname && certificate.subject?.CN === host) return undefined
  return checkServerIdentity(host, certificate)
}

function fileOf(query: URLSearchParams, name: keyof typeof DEFAULT_FILES): string | undefined {
  const named = parameter(query, name)
  const file = named ?? join(defaultFolder(), DEFAULT_FILES[name])
  if (!named && !existsSync(file)) return undefined
  try {
    const text = readFileSync(file, 'utf8')
    if (text === '') throw new Error('it is empty')
    return text
  } catch (error) {
    throw cannot(`read the ${name} file ${file}`, error)
  }
}

function defaultFolder(): string {
  if (process.platform === 'win32') return join(process.env.APPDATA ?? homedir(), 'postgresql')
  return join(homedir(), '.postgresql')
}
