import { spawnSync } from 'node:child_process'
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { generate, starter } from '@/http/routing/generate'
import { packagePath } from '@/package-root'
import { ROUTES } from '../../routes/guards/walk'

const pathsOf = (files: string[]) => [...generate(files).paths.matchAll(/'(.*)'/g)].map(([, path]) => path)

/** A project with the generator and no routes. */
function emptyProject() {
  const root = mkdtempSync(join(tmpdir(), 'tickbox-routes-'))
  onTestFinished(() => rmSync(root, { recursive: true }))
  for (const path of ['package.json', 'tsconfig.json', 'scripts', 'src/http/routing', 'src/package-root.ts'])
    cpSync(packagePath(path), join(root, path), { recursive: true })
  symlinkSync(packagePath('node_modules'), join(root, 'node_modules'), 'junction')
  mkdirSync(join(root, 'src/routes'))
  const run = (...flags: string[]) =>
    spawnSync(process.execPath, ['--import', 'tsx', 'scripts/routes.ts', ...flags], {
      cwd: root,
      encoding: 'utf8',
    })
  return { root, run }
}

test('files become URLs, with fixed names ahead of parameters', () => {
  const files = ['a/[...rest].ts', 'a/[id]/index.tsx', 'a/new.ts', 'a/[id]/b.ts', 'index.ts', 'feed.xml.ts']
  expect(pathsOf(files)).toEqual(['/', '/a/new', '/a/:id', '/a/:id/b', '/a/*rest', '/feed.xml'])
  expect(generate(files.toReversed())).toEqual(generate(files))
  expect(pathsOf(['a', 'a/_part.ts', '_b/c.ts', '.#a.ts', 'notes.md'])).toEqual([])
})

test('two files that claim one URL are an error that names both', () => {
  for (const [first, second] of [
    ['a.ts', 'a/index.tsx'],
    ['a.ts', 'a.tsx'],
    ['a/[id].ts', 'a/[name]/index.ts'],
  ]) {
    expect(() => generate([first, 'b.ts', second])).toThrow(`${first} and ${second} both claim`)
  }
})

test('files whose names differ only in punctuation are imported apart', () => {
  const names = generate(['a-b.ts', 'a.b.ts', 'a_b.ts']).table.match(/(?<=import \* as )\S+/g)
  expect(new Set(names).size).toBe(3)
})

test("a folder's middleware covers what is below it, outermost first", () => {
  const { table } = generate(['a/_middleware.ts', '_middleware.ts', 'a/b/c.ts', 'ab.ts'])
  expect(table).toMatch(/'\/a\/b\/c'.*middleware: \[\$_middleware, \$a\$_middleware\]/)
  expect(table).toMatch(/'\/ab'.*middleware: \[\$_middleware\]/)
})

test('the check fails on a stale table, and the generator mends it and fills an empty file', () => {
  const { root, run } = emptyProject()
  const file = join(root, 'src/routes/[name].tsx')
  writeFileSync(file, '\n')
  expect(run('--check')).toMatchObject({ status: 1, stderr: expect.stringContaining('out of date') })
  expect([run().status, run('--check').status]).toEqual([0, 0])
  expect(readFileSync(file, 'utf8')).toBe(starter('[name].tsx'))
})

test('the routes under /api, and a starter for one, declare that surface, and no others do', () => {
  const misplaced = ROUTES.filter(({ path, spec }) => path.startsWith('/api/') !== (spec.surface === 'api'))
  expect(misplaced).toEqual([])
  expect(starter('api/things.ts')).toContain("route({ surface: 'api' }")
})
