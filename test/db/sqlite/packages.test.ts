import { readdirSync, readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { noSqliteMessage, sqlitePackagesFor } from '@/db/sqlite/packages.js'
import { packagePath } from '@/package-root'

const [V12, V13] = ['better-sqlite3', 'better-sqlite3-13']
const text = (path: string) => readFileSync(packagePath(path), 'utf8')

test.each([
  ['20.19.0', '9', [V12]],
  ['22.0.0', '9', [V12]],
  ['22.13.1', '9', [V12]],
  ['22.14.0', '10', [V13, V12]],
  ['23.5.0', '9', [V12]],
  ['24.18.0', '10', [V13, V12]],
  ['24.19.0', '10', [V13]],
  ['26.0.0', '10', [V13]],
])('Node %s is given no SQLite driver that would crash it', (node, napi, names) => {
  expect(sqlitePackagesFor({ node, napi }).map(({ name }) => name)).toEqual(names)
})

test('someone with no working driver is told what would work on their Node', () => {
  expect(noSqliteMessage({ node: '22.13.1', napi: '9' }, '/opt/tickbox')).toMatch(
    /Node 22\.13\.1.*22\.14 or later/,
  )
  expect(noSqliteMessage({ node: '24.21.0', napi: '10' }, '/opt/tickbox')).toMatch(
    /build-release.* in \/opt\/tickbox/,
  )
})

test.each([V12, V13])('an install goes on where %s cannot be built', (name) => {
  const { dependencies, devDependencies, optionalDependencies } = JSON.parse(text('package.json'))
  expect(optionalDependencies).toHaveProperty(name)
  expect({ ...dependencies, ...devDependencies }).not.toHaveProperty(name)
  expect(JSON.parse(text('package-lock.json')).packages[`node_modules/${name}`].optional).toBe(true)
})

test('an install from the lockfile does not try to compile better-sqlite3 13', () => {
  const { gypfile } = JSON.parse(text('package-lock.json')).packages[`node_modules/${V13}`]
  const remedy = `npm drops this whenever it writes package-lock.json. Put "gypfile": false back under node_modules/${V13}`
  expect(gypfile, remedy).toBe(false)
})

test('Tickbox starts where better-sqlite3 12 is not installed', () => {
  const needsIt = /from "better-sqlite3"|node_modules\/better-sqlite3\/lib/
  const files = readdirSync(packagePath('dist')).filter((file) => file.endsWith('.js'))
  expect(files).toContain('cli.js')
  expect(files.filter((file) => needsIt.test(text(`dist/${file}`)))).toEqual([])
})
