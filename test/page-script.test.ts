import { readdirSync, readFileSync } from 'node:fs'
import { build } from 'esbuild'
import { expect, test } from 'vitest'
import { packagePath } from '@/package-root'

const FOLDER = packagePath('src/browser/page')

const sources = new Map(
  readdirSync(FOLDER, { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.ts'))
    .map((file) => [file.replaceAll('\\', '/'), readFileSync(`${FOLDER}/${file}`, 'utf8')]),
)
const modules = [...sources.keys()].filter((file) => file !== 'main.ts')
const filesWith = (pattern: RegExp) =>
  [...sources].filter(([, text]) => pattern.test(text)).map(([file]) => file)

/** Bundled in, a chunk would have esbuild wrap every module that it uses in a function. */
const withoutChunks = {
  name: 'without-chunks',
  setup: (build) =>
    build.onResolve({ filter: /./ }, ({ kind }) => (kind === 'dynamic-import' ? { external: true } : null)),
}

/** What is left of some code once the bundler has dropped all that has no effect. */
async function effectsOf(contents: string) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: FOLDER },
    bundle: true,
    format: 'esm',
    external: ['@/*', 'htmx.org'],
    write: false,
    plugins: [withoutChunks],
  })
  return outputFiles[0].text.split('\n').filter((line) => !/^(import |\/\/|$)/.test(line))
}

test('importing a module of the page script does nothing', async () => {
  expect(await effectsOf(modules.map((file) => `import './${file}'`).join('\n'))).toEqual([])
  expect(await effectsOf("import './main.ts'")).toContain('startHtmx();')
})

test('main.ts calls every start function once, and does nothing else', () => {
  const starts = [...sources.values()].flatMap((text) => text.match(/(?<=^export \w+ )start[A-Z]\w*/gm) ?? [])
  const statements = sources
    .get('main.ts')
    ?.replace(/^loadWhen\([^;]*?\.(start\w+),?\s*\)$/gm, '$1()')
    .match(/^(?!import |\/\/).+/gm)
  expect(statements?.toSorted()).toEqual(starts.map((name) => `${name}()`).toSorted())
  for (const name of starts) expect(filesWith(new RegExp(`(?<!function )\\b${name}\\b`))).toEqual(['main.ts'])
})

test('one module knows htmx, its events and its request context', () => {
  expect(filesWith(/'htmx\.org|\bhtmx\.\w+\(/)).toEqual(['htmx/htmx.ts'])
  expect(filesWith(/\bhtmx[:_]\w/)).toEqual(['htmx/htmx.ts'])
  expect(filesWith(/\bctx\b|\bsourceElement\b/)).toEqual(['htmx/htmx.ts'])
})

test('the page script takes its words from the HTML', () => {
  expect(filesWith(/@\/i18n|@views\/|locales\//)).toEqual([])
  expect(filesWith(/(textContent|innerText|innerHTML) = ['`][^'`]/)).toEqual([])
})
