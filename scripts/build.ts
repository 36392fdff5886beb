import { readFile, rm } from 'node:fs/promises'
import { build, type Plugin } from 'esbuild'
import { packagePath } from '@/package-root'
import manifest from '../package.json'
import { buildAssets } from './assets'
import { noteBuilt } from './freshness.js'

/** Every start needs these. Loaded as hundreds of small files, they would be most of its time. */
const BUNDLED = ['hono', '@hono/node-server', 'drizzle-orm', 'lru-cache', 'uuid', 'zod']

/**
 * Hono's JSX looks for AsyncLocalStorage, for the sake of async components, and once that is in use every promise
 * in the process is slower. No view awaits anything, so Hono is told that it has looked and found none.
 */
const synchronousJsx: Plugin = {
  name: 'synchronous-jsx',
  setup({ onLoad }) {
    onLoad({ filter: /hono.dist.jsx.context\.js$/ }, async ({ path }) => {
      const source = await readFile(path, 'utf8')
      return { contents: source.replace('alsProbed = false', 'alsProbed = true') }
    })
  },
}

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
    plugins: [synchronousJsx],
    external: Object.keys(manifest.dependencies).filter((name) => !BUNDLED.includes(name)),
  })
}

await noteBuilt(() => Promise.all([buildServer(), buildAssets()]))
