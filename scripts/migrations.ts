import { execFileSync } from 'node:child_process'
import { writeFileSync } from 'node:fs'
import { parseArgs } from 'node:util'
import { readMigrations } from '@/db/migrations'
import { packagePath } from '@/package-root'

const DIALECTS = { sqlite: 'sqlite', postgres: 'postgresql' }

const [name] = parseArgs({ allowPositionals: true }).positionals
if (!name) {
  console.error('Usage: tsx scripts/migrations.ts NAME, to write the next migration for both databases')
  process.exit(1)
}

for (const [ours, theirs] of Object.entries(DIALECTS)) {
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
