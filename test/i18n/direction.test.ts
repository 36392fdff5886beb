import { readdirSync, readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { inEnglish } from '@/i18n/language'
import { msg } from '@/i18n/message'
import { packagePath } from '@/package-root'
import { startApp } from '../support/app'
import { MIRRORED } from '../support/pseudo-language'

const PHYSICAL_PROPERTIES = [
  /(?<![\w-])((scroll-)?(margin|padding)-|border-(top-|bottom-)?)?(left|right)(-[a-z]+)?:/,
  /(text-align|float|clear|transform-origin|background-position):[^;]*\b(left|right)\b/,
  /(?<![\w-])(margin|padding|inset):( [^\s;]+){4};/,
]

const PHYSICAL_CLASSES = [
  /(scroll-)?[mp][lr]-\S+/,
  /(left|right|translate-x)-[\d[(a-z]\S*/,
  /(border|rounded)-[tb]?[lr](-\S+)?/,
  /(text|float|clear|origin|bg|object)-((top|bottom)-)?(left|right)/,
  /bg-linear-to-[tb]?[lr]/,
].map(({ source }) => new RegExp(`^(\\S+:)?-?${source}!?$`))

const isPhysicalClass = (word: string) => PHYSICAL_CLASSES.some((pattern) => pattern.test(word))

function physicalIn(source: string) {
  const code = source.replace(/\/\*.*?\*\/|(?<!:)\/\/[^\n]*/gs, '')
  const properties = PHYSICAL_PROPERTIES.flatMap((pattern) => pattern.exec(code)?.[0] ?? [])
  return [...properties, ...code.split(/[\s"'`;]+/).filter(isPhysicalClass)]
}

test('no style or class names the left or the right, so a page can read from either', () => {
  const files = ['src/browser/style', 'views']
    .flatMap((root) => readdirSync(packagePath(root), { recursive: true }).map((file) => `${root}/${file}`))
    .filter((file) => /\.(css|tsx)$/.test(file))
  const found = files.flatMap((file) =>
    physicalIn(readFileSync(packagePath(file), 'utf8')).map((style) => `${file}: ${style}`),
  )
  expect(files).toContain('views/layout.tsx')
  expect(found).toEqual([])
})

test.for([
  'class="flex md:-ml-2"',
  '@apply absolute right-0;',
  '@apply border-l;',
  '@apply rounded-tr-xl;',
  'class="text-left"',
  'padding-right: 1rem;',
  'border-top-left-radius: 0;',
  'text-align: right;',
  'margin: 0 1rem 0 0;',
])('%s counts as naming a side', (style) => {
  expect(physicalIn(style)).toHaveLength(1)
})

test('a catalogue is all that a right-to-left language needs to turn the page round', async () => {
  const app = await startApp({}, { languages: [MIRRORED] })
  const headers = { 'Accept-Language': MIRRORED.tag }
  expect((await app.me.with(headers).get('/')).text).toMatch(/<html[^>]* dir="rtl"/)
  await app.setUp()
  expect((await app.visitor(headers).get('/login')).text).toMatch(/<html[^>]* dir="rtl"/)
})

test('a title keeps its own order inside a right-to-left sentence, and a number stays with its neighbours', () => {
  const about = (title: string) => msg('todo.delete', { title })
  expect(MIRRORED.format(about('Learn C++'))).toContain(' \u2068Learn C++\u2069')
  expect(MIRRORED.format(about('05'))).toMatch(/ 05$/)
  expect(inEnglish(about('Learn C++'))).toBe('Delete Learn C++')
})
