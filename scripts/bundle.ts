import { readFileSync } from 'node:fs'
import { type BuildOptions, build, type Plugin } from 'esbuild'
import { rolldown } from 'rolldown'
import { minifySync } from 'rolldown/utils'
import type { WorkerAssets } from '@/model/assets'
import { packagePath } from '@/package-root'

const JSX = packagePath('src/browser/worker/jsx.ts')

/** The worker's own modules take the place of these. */
const standIns: Plugin = {
  name: 'stand-ins',
  setup(build) {
    build.onResolve({ filter: /\/(memo-view|bulk-bar|trash|\w+-actions|filter-fields)$/ }, () => ({
      path: packagePath('src/browser/worker/stand-ins.tsx'),
    }))
    build.onResolve({ filter: /^hono\/html$/ }, () => ({ path: JSX }))
  },
}

/** How views are compiled for the worker. */
export const workerViews = {
  plugins: [standIns],
  inject: [JSX],
  tsconfigRaw: {
    compilerOptions: {
      jsx: 'react',
      jsxFactory: 'jsx',
      jsxFragmentFactory: 'Fragment',
      baseUrl: packagePath(''),
      paths: { '@/*': ['./src/*'], '@views/*': ['./views/*'] },
    },
  },
} satisfies BuildOptions

/** The sprite uses only an icon's shapes. Lucide's licence is named once, by its index. */
const bareIcons: Plugin = {
  name: 'bare-icons',
  setup: (build) =>
    build.onLoad({ filter: /lucide-static.dist.esm.icons./ }, ({ path }) => ({
      contents: readFileSync(path, 'utf8')
        .replace(/^\/\*\*[\s\S]*?\*\//, '')
        .replace(/<svg[^>]*>/, '<svg>')
        .replace(/>\s+</g, '><'),
    })),
}

/** The worker fetches its messages and quick add's words, in the user's language. */
const noMessages: Plugin = {
  name: 'no-messages',
  setup: (build) =>
    build.onLoad({ filter: /locales.(quick-add.)?en\.json$/ }, () => ({ contents: '{}', loader: 'json' })),
}

export interface Script {
  fileName: string
  code: string
}

/**
 * The page script, and a chunk for each `import()` in it. Rolldown leaves what they share in the script,
 * where esbuild would split it off and cost a cold page another round trip.
 */
export async function bundlePage(): Promise<[Script, ...Script[]]> {
  const bundle = await rolldown({
    input: { page: packagePath('src/browser/page/main.ts') },
    tsconfig: packagePath('tsconfig.json'),
    transform: { target: 'es2022' },
    preserveEntrySignatures: false,
    // htmx has an `eval` for features that we do not use, and the CSP forbids it.
    checks: { eval: false },
  })
  const { output } = await bundle.generate({
    entryFileNames: '[name]-[hash:10].js',
    chunkFileNames: '[name]-[hash:10].js',
    hashCharacters: 'hex',
    minify: true,
  })
  await bundle.close()
  const [entry, ...rest] = output
  return [entry, ...rest.filter((file) => file.type === 'chunk')]
}

/** The worker's code, still without the names of its assets. */
export async function compileWorker(): Promise<string> {
  const { outputFiles } = await build({
    entryPoints: [packagePath('src/browser/worker/main.ts')],
    bundle: true,
    minify: true,
    format: 'esm',
    target: 'es2022',
    charset: 'utf8',
    write: false,
    ...workerViews,
    plugins: [standIns, bareIcons, noMessages],
  })
  return outputFiles.map(({ text }) => text).join('')
}

export function finishWorker(code: string, assets: WorkerAssets): string {
  const script = `(() => { 'use strict'; const ASSETS = ${JSON.stringify(assets)};\n${code}\n})()`
  // This minifier finds another 4% in what esbuild has left.
  const minified = minifySync('sw.js', script, {
    compress: { target: 'es2022' },
    codegen: { removeWhitespace: true, legalComments: 'eof' },
  })
  if (minified.errors.length > 0) throw new Error(minified.errors[0]?.message)
  return minified.code
}
