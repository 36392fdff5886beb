import { execFile } from 'node:child_process'
import { chmodSync, chownSync, statSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { promisify } from 'node:util'
import { sql } from 'drizzle-orm'
import { expect, onTestFinished, test, vi } from 'vitest'
import { copyDatabase } from '@/db/copy/copy'
import type { Database } from '@/db/database'
import { openDatabase } from '@/db/open'
import { askPostgres, onPostgres } from '../../support/database'
import { newFolder } from '../../support/process'
import { newUrl, open, refusal } from '../opening'
import { ownCluster } from '../other-process'
import { everything, fill } from '../rows'

/** By name: an awkward default, and what Tickbox needs instead. */
const SETTINGS = {
  extra_float_digits: ['0', '3'],
  datestyle: ['German', 'ISO, YMD'],
  default_transaction_isolation: ['serializable', 'read committed'],
  standard_conforming_strings: ['off', 'on'],
  bytea_output: ['escape', 'hex'],
  synchronous_commit: ['off', 'on'],
  client_encoding: ['LATIN1', 'UTF8'],
  exit_on_error: ['on', 'off'],
  idle_session_timeout: ['5s', '0'],
}

async function databaseWith(defaults: string[][]): Promise<string> {
  const url = await newUrl('postgres')
  const alter = `alter database ${new URL(url).pathname.slice(1)} set`
  await askPostgres(url, defaults.map(([name, value]) => `${alter} ${name} = '${value}';`).join(''))
  return url
}

async function ask({ orm }: Database['read'], expression: string): Promise<unknown> {
  const [row] = await orm.select({ value: sql.raw(expression) }).from(sql`(select) as nothing`)
  return row?.value
}

const encryptionOf = (db: Database) =>
  ask(
    db.read,
    `(select case when ssl then 'tls' else 'plain' end from pg_stat_ssl where pid = pg_backend_pid())`,
  )

async function outcome(url: string): Promise<unknown> {
  const db = await openDatabase(url).catch(() => undefined)
  return db ? encryptionOf(db).finally(() => db.close()) : 'refused'
}

async function selfSigned(folder: string, name: string): Promise<string> {
  const [certificate, key] = [join(folder, `${name}.crt`), join(folder, `${name}.key`)]
  const request = 'req -x509 -nodes -newkey ec -pkeyopt ec_paramgen_curve:P-256 -subj /CN=localhost'
  await promisify(execFile)('openssl', [...request.split(' '), '-out', certificate, '-keyout', key])
  chmodSync(key, 0o600)
  chownSync(key, statSync(folder).uid, statSync(folder).gid)
  return certificate
}

/** A cluster with a self-signed certificate for localhost, and a client with no certificates of its own. */
async function tlsCluster() {
  vi.stubEnv('HOME', newFolder())
  onTestFinished(() => void vi.unstubAllEnvs())
  const { url, program, control } = await ownCluster()
  const data = join(dirname(program), 'data')
  return {
    url,
    own: await selfSigned(data, 'server'),
    other: await selfSigned(data, 'other'),
    /** `host` takes any connection, `hostssl` only those with TLS, and `hostnossl` only those without. */
    async accept(kind: string) {
      writeFileSync(join(data, 'postgresql.auto.conf'), 'ssl = on\n')
      writeFileSync(join(data, 'pg_hba.conf'), `${kind} all all 127.0.0.1/32 scram-sha-256\n`)
      await control('restart')
    },
  }
}

test.each([
  ['sslmode=requier', 'sslmode must be one of'],
  ['sslmode=require&sslrootcert=system', 'must be verify-full'],
  ['sslmode=verify-ca&sslrootcert=missing.crt', 'missing.crt: no such file'],
])('%s is explained in one sentence', async (query, sentence) => {
  expect(await refusal(openDatabase(`postgres://ann@127.0.0.1:1/todo?${query}`))).toContain(sentence)
})

if (onPostgres) {
  test("a database's own defaults change nothing that is read, written or copied", async () => {
    const url = await databaseWith(Object.entries(SETTINGS).map(([name, [awkward]]) => [name, awkward]))
    const [original, copy] = [await open(await newUrl('sqlite')), await newUrl('sqlite')]
    await fill(original, 5)
    await copyDatabase(original.location, url)
    await copyDatabase(url, copy)
    const db = await open(url)
    const before = await everything(original)
    const epoch = { key: 'epoch', value: expect.stringMatching(/^\w{16}$/) }
    const expected = { ...before, meta: [epoch, ...before.meta] }
    expect(await everything(db)).toEqual(expected)
    expect(await everything(await open(copy))).toEqual(expected)

    for (const [name, [, needed]] of Object.entries(SETTINGS)) {
      const setting = `current_setting('${name}')`
      expect([await ask(db.read, setting), await db.write((tx) => ask(tx, setting))]).toEqual([
        needed,
        needed,
      ])
    }
  })

  test('a database that waits for its replicas still does', async () => {
    const db = await open(await databaseWith([['synchronous_commit', 'remote_apply']]))
    expect(await ask(db.read, `current_setting('synchronous_commit')`)).toBe('remote_apply')
  })

  test('each sslmode means what it does to psql', async () => {
    const { url, own, other, accept } = await tlsCluster()
    async function outcomes(address: string, extra = '') {
      const found = []
      for (const mode of ['disable', 'allow', 'prefer', 'require', 'verify-ca', 'verify-full']) {
        found.push(await outcome(`${address}?sslmode=${mode}${extra}`))
      }
      return found.join(' ')
    }
    const byName = url.replace('127.0.0.1', 'localhost')

    expect(await outcomes(url)).toBe('plain plain plain refused refused refused')
    await accept('host')
    expect(await outcomes(url)).toBe('plain plain tls tls refused refused')
    expect(await outcomes(url, `&sslrootcert=${own}`)).toBe('plain plain tls tls tls refused')
    expect(await outcomes(byName, `&sslrootcert=${own}`)).toBe('plain plain tls tls tls tls')
    expect(await outcomes(byName, `&sslrootcert=${other}`)).toBe('plain plain plain refused refused refused')
    await accept('hostssl')
    expect(await outcomes(url)).toBe('refused tls tls tls refused refused')
    expect(await refusal(openDatabase(url.replace('@', 'x@')))).toContain('password authentication failed')
    await accept('hostnossl')
    expect(await outcomes(url)).toBe('plain plain plain refused refused refused')
  })

  test('TLS can be set in the environment, and is taken up when the server comes to need it', async () => {
    const { url, own, accept } = await tlsCluster()
    const db = await open(url)
    expect(await encryptionOf(db)).toBe('plain')
    await accept('hostssl')
    await expect.poll(() => encryptionOf(db)).toBe('tls')
    await db.close()

    vi.stubEnv('PGSSLMODE', 'verify-ca')
    expect([await outcome(url), await outcome(`${url}?sslmode=require`)]).toEqual(['refused', 'tls'])
    vi.stubEnv('PGSSLROOTCERT', own)
    expect(await outcome(url)).toBe('tls')
  })
}
