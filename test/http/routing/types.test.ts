import { spawnSync } from 'node:child_process'
import { mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { starter } from '@/http/routing/generate'
import { packagePath } from '@/package-root'

const IMPORTS =
  "import { href } from '@/http/routing/href'; import { route } from '@/http/routing/route'; import { ById } from '@/model/schemas/fields'"

const RIGHT = [
  "href('/')",
  "href('/search', { query: { q: 'a' }, fragment: 'b' })",
  "href('/todos/:id', { id: 'a' }, { query: { n: 1 } })",
  'route({ params: ById }, (c, { params, actor }) => c.text(params.id + actor.today))',
]

const WRONG = [
  "href('/nowhere')",
  "href('/todos/:id')",
  "href('/todos/:id', { name: 'a' })",
  "href('/todos/:id', { id: undefined })",
  "href('/assets/*path', {})",
  "href('/today', { id: 'a' })",
  'route({ params: ById }, (c, { params }) => c.text(params.name))',
  'route({ params: ById }, (c, { self }) => c.text(self({ params: { name: "a" } })))',
  "route({ access: 'anyone' }, (c, { actor }) => c.text(actor.today))",
]

test('a wrong path or a missing parameter does not compile, and a starter does', () => {
  const root = mkdtempSync(join(tmpdir(), 'tickbox-types-'))
  onTestFinished(() => rmSync(root, { recursive: true }))
  symlinkSync(packagePath('node_modules'), join(root, 'node_modules'), 'junction')
  const lines = [IMPORTS, ...RIGHT, ...WRONG]
  const files = {
    'tsconfig.json': JSON.stringify({ extends: packagePath('tsconfig.json'), include: ['*.ts', '*.tsx'] }),
    'links.ts': lines.join('\n'),
    'page.tsx': starter('a/[id].tsx'),
    'json.ts': starter('a/[...rest].ts'),
  }
  for (const [name, text] of Object.entries(files)) writeFileSync(join(root, name), text)

  const tsc = [packagePath('node_modules/typescript/bin/tsc'), '--pretty', 'false']
  const { stdout } = spawnSync(process.execPath, tsc, { cwd: root, encoding: 'utf8' })
  const refused = (stdout.match(/^\S.*/gm) ?? []).map(
    (error) => lines[Number(/^links\.ts\((\d+)/.exec(error)?.[1]) - 1] ?? error,
  )
  expect(refused).toEqual(WRONG)
})
