import { rm } from 'node:fs/promises'
import { build } from 'esbuild'
import { packagePath } from '@/package-root'
import manifest from '../package.json'
import { buildAssets } from './assets'
import { noteBuilt } from './freshness.js'

/** Every start needs these. Loaded as hundreds of small files, they would be most of its time. */
const BUNDLED = ['hono', '@hono/node-server', 'drizzle-orm', 'lru-cache', 'uuid', 'zod']

async function buildServer(): Promise<void> {
  await rm(packagePath('dist'), { recursive: true, force: true })
  await build({
    entryPoints: {
      cli: packagePath('src/cli.ts'),
      'check-worker': packagePath('src/db/sqlite/check-worker.ts'),
      'scan-worker': packagePath('src/db/sqlite/scan-worker.ts'),
      'read-worker': packagePath('src/transfer/import/read-worker.ts'),
    },
    outdir: packagePath('dist'),
    bundle: true,
    splitting: true,
    platform: 'node',
    format: 'esm',
    target: 'node20',
    mainFields: ['module', 'main'],
    external: Object.keys(manifest.dependencies).filter((name) => !BUNDLED.includes(name)),
  })
}

await noteBuilt(() => Promise.all([buildServer(), buildAssets()]))
