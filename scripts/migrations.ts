import { execFileSync } from 'node:child_process'
import { rmSync, writeFileSync } from 'node:fs'
import { parseArgs } from 'node:util'
import { readMigrations } from '@/db/migrations'
import { packagePath } from '@/package-root'

const USAGE = `Usage: tsx scripts/migrations.ts NAME      write the next migration for both databases
       tsx scripts/migrations.ts --reset   replace every migration with one, before any release`

const DIALECTS = { sqlite: 'sqlite', postgres: 'postgresql' }

const { values, positionals } = parseArgs({ options: { reset: { type: 'boolean' } }, allowPositionals: true })
const name = values.reset ? 'start' : positionals[0]
if (!name) {
  console.error(USAGE)
  process.exit(1)
}

for (const [ours, theirs] of Object.entries(DIALECTS)) {
  if (values.reset) rmSync(packagePath(`drizzle/${ours}`), { recursive: true, force: true })
  const flags = [`--dialect=${theirs}`, `--schema=src/db/schema.${ours}.ts`, `--out=drizzle/${ours}`]
  execFileSync(
    process.execPath,
    ['node_modules/drizzle-kit/bin.cjs', 'generate', ...flags, `--name=${name}`],
    { cwd: packagePath(''), stdio: 'inherit' },
  )
}

// drizzle-kit ties foreign keys to the schema `public`, but the tables go wherever `search_path` says.
for (const migration of readMigrations('postgres')) {
  const sql = migration.sql.replaceAll('"public".', '')
  writeFileSync(packagePath(`drizzle/postgres/${migration.name}.sql`), sql)
}
