import { readdirSync, readFileSync } from 'node:fs'
import { build } from 'esbuild'
import { expect, test } from 'vitest'
import { languageTags } from '@/languages'
import { packagePath } from '@/package-root'
import english from '../../locales/en.json'
import { workerViews } from '../../scripts/bundle'

const flatten = (node: object, prefix = ''): [string, string][] =>
  Object.entries(node).flatMap(([name, entry]) =>
    typeof entry === 'string' ? [[prefix + name, entry]] : flatten(entry, `${prefix}${name}.`),
  )

const MESSAGES = flatten(english)
const KEYS = MESSAGES.map(([key]) => key)

const read = (path: string) => readFileSync(packagePath(path), 'utf8')
const withoutForm = (key: string) => key.replace(/_\w+$/, '')

/** Whether some code writes a key out, or has a template in which only the key's last part varies. */
function uses(code: string, key: string): boolean {
  const ways = [`'${withoutForm(key)}'`, `"${withoutForm(key)}"`, `\`${key.replace(/[^.]+$/, '')}\${`]
  return ways.some((way) => code.includes(way))
}

test('every message is used', () => {
  const source = ['src', 'views']
    .flatMap((folder) =>
      readdirSync(packagePath(folder), { recursive: true }).map((file) => `${folder}/${file}`),
    )
    .filter((path) => /\.tsx?$/.test(path))
    .map(read)
    .join('\n')
  expect(KEYS.filter((key) => !uses(source, key))).toEqual([])
})

test('a message that shows a count has plural forms', () => {
  expect(MESSAGES.filter(([key, text]) => text.includes('{{count}}') && !key.includes('_'))).toEqual([])
})

test('the worker’s catalogue holds every message that its code can reach, and its script none', async () => {
  // Not minified, so that the keys are as the source has them.
  const { outputFiles } = await build({
    entryPoints: [packagePath('src/browser/worker/main.ts')],
    bundle: true,
    write: false,
    loader: { '.json': 'empty' },
    ...workerViews,
    logLevel: 'error',
  })
  const { catalogues } = JSON.parse(read('public/assets/index.json'))
  const reachable = MESSAGES.filter(([key]) => uses(outputFiles[0].text, key))

  expect(reachable.map(([key]) => key)).toEqual(expect.arrayContaining(['offline.banner', 'priority.high']))
  expect(JSON.parse(read(`public/assets/${catalogues.en}`))).toEqual({
    tag: 'en',
    messages: Object.fromEntries(reachable),
    phrasebooks: expect.stringMatching(/^quick-add-en-/),
  })
  expect(Object.keys(catalogues)).toEqual(languageTags())
  const worker = read('public/assets/sw.js')
  expect(MESSAGES.filter(([, text]) => text.split(' ').length > 2 && worker.includes(text))).toEqual([])
})

test('what a device fetches of any one language is under 10 KB, gzipped', () => {
  const { catalogues } = JSON.parse(read('public/assets/index.json'))
  for (const file of Object.values(catalogues)) {
    expect.soft(readFileSync(packagePath(`public/assets/${file}.gz`)).length, file).toBeLessThan(10 * 1024)
  }
})

test('the page script holds no message, since its words come from the HTML', () => {
  const { names, chunks } = JSON.parse(read('public/assets/index.json'))
  const script = [names['page.js'], ...chunks].map((file) => read(`public/assets/${file}`)).join('\n')
  // A single word, such as "Delete", may be the name of a key or an event.
  const isHeld = ([key, text]: string[]) =>
    uses(script, key) ||
    (text.includes(' ') && ['"', '`'].some((quote) => script.includes(quote + text + quote)))
  expect(MESSAGES.filter(isHeld)).toEqual([])
})
