import { readdirSync, readFileSync } from 'node:fs'
import { posix } from 'node:path'
import { expect, test } from 'vitest'
import { packagePath } from '@/package-root'

const SUBJECTS = [
  'accounts',
  'activity',
  'attachments',
  'caldav',
  'comments',
  'jobs',
  'lists',
  'live',
  'notifications',
  'offline',
  'operations',
  'searches',
  'sections',
  'sharing',
  'todos',
  'transfer',
  'feeds',
]

/** What each layer may import, besides itself and `i18n`. Routes, `http/` and start-up stand above them all. */
const BELOW: Record<string, string[]> = {
  i18n: [],
  model: [],
  ical: ['model'],
  href: [],
  root: ['model'],
  views: ['model', 'href'],
  browser: ['model', 'href', 'views'],
  db: ['model', 'root'],
  subject: ['ical', 'db', 'model', 'root'],
  top: ['ical', 'subject', 'db', 'views', 'model', 'href', 'root'],
  routes: ['ical', 'top', 'subject', 'db', 'views', 'model', 'href', 'root'],
}

const sources = new Map(
  ['src', 'views']
    .flatMap((root) => readdirSync(packagePath(root), { recursive: true }).map((file) => `${root}/${file}`))
    .filter((file) => /\.tsx?$/.test(file))
    .map((file) => [file.replaceAll('\\', '/'), readFileSync(packagePath(file), 'utf8')]),
)

function layerOf(file: string): string {
  const [root, folder] = file.split('/')
  if (root === 'views') return 'views'
  if (/^src\/http\/routing\/(href|paths\.gen)\.ts$/.test(file)) return 'href'
  if (/^src\/(config|database-url|languages|log|outbound-allow|package-root|thread|version)\.ts$/.test(file))
    return 'root'
  if (SUBJECTS.includes(folder)) return 'subject'
  return ['i18n', 'ical', 'model', 'browser', 'db', 'routes'].includes(folder) ? folder : 'top'
}

function resolve(file: string, name: string): string {
  const path = name.startsWith('.')
    ? posix.join(posix.dirname(file), name)
    : name.replace(/^@\//, 'src/').replace(/^@views\//, 'views/')
  return ['', '.ts', '.tsx', '/index.ts'].map((end) => path + end).find((path) => sources.has(path)) ?? name
}

const IMPORT = /^(?:import|export) (?:type )?(?:[^'=]*? from )?'([^']+)'|\bimport\('([^']+)'\)/gm

const imports = [...sources].flatMap(([file, text]) =>
  [...text.matchAll(IMPORT)].map(([, name, lazy]) => ({
    file,
    target: resolve(file, name ?? lazy),
  })),
)
const ownImports = imports.filter(({ target }) => sources.has(target))
const filesWith = (pattern: RegExp) =>
  [...sources].filter(([, text]) => pattern.test(text)).map(([file]) => file)

test('imports run one way, and views use only the model and href()', () => {
  const wrong = ownImports.filter(({ file, target }) => {
    const [from, to] = [layerOf(file), layerOf(target)]
    if (to === 'routes') return file !== 'src/routes.gen.ts'
    return from !== to && to !== 'i18n' && !BELOW[from].includes(to)
  })
  expect(wrong).toEqual([])
  expect(ownImports).toContainEqual({ file: 'src/app.ts', target: 'src/routes.gen.ts' })
})

test('no import leads round in a circle, not even of types', () => {
  const cleared = new Set<string>()
  const cyclesFrom = (file: string, trail: string[]): string[] => {
    if (trail.includes(file)) return [[...trail, file].join(' → ')]
    if (cleared.has(file)) return []
    const needed = ownImports.filter((edge) => edge.file === file)
    const cycles = needed.flatMap(({ target }) => cyclesFrom(target, [...trail, file]))
    cleared.add(file)
    return cycles
  }
  expect([...sources.keys()].flatMap((file) => cyclesFrom(file, []))).toEqual([])
})

test('only subjects and db/ hold queries', () => {
  const querying = filesWith(/'drizzle-orm|\.orm\b/)
  expect(querying.filter((file) => !['db', 'subject'].includes(layerOf(file)))).toEqual([])
  expect(querying).toContain('src/todos/find.ts')
})

test('the model and the views do no I/O', () => {
  const pure = imports.filter(({ file }) => ['model', 'ical', 'views', 'href'].includes(layerOf(file)))
  expect(pure.filter(({ target }) => target.startsWith('node:'))).toEqual([])
})

test('one module hands JSX unescaped HTML', () => {
  expect(filesWith(/'hono\/html'|dangerouslySetInnerHTML/)).toEqual(['views/markup.ts'])
})

test('no view writes a URL by hand', () => {
  const literal = /\b(href|action|formaction|to|src|hx-get|hx-post)(=\{?|: )["'`]\//
  expect(filesWith(literal).filter((file) => layerOf(file) === 'views')).toEqual([])
})
