import { spawnSync } from 'node:child_process'
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { generateSource } from 'oazapfts'
import { expect, onTestFinished, test } from 'vitest'
import { packagePath } from '@/package-root'
import { startApp } from '../../support/app'

const PROGRAM = `
import { ok } from '@oazapfts/runtime'
import * as api from './client'

export async function run() {
  const list = await ok(api.postLists({ name: 'Garden' }))
  const todo = await ok(api.postTodos({ title: 'Rake', listId: list.id }))
  const typed = await ok(api.postListsIdTodos(list.id, { text: 'Sow #spring' }))
  const ifMatch = \`"\${todo.version}"\`
  const first = await api.patchTodosId(todo.id, { priority: 'high' }, { ifMatch })
  const second = await api.deleteTodosId(todo.id, { ifMatch })
  const page = await ok(api.getTodos({ listId: list.id, limit: 1 }))
  const imported = await ok(api.postImport({ file: new File(['Weed'], 'todo.txt') }, { dryRun: true }))
  return [typed.tags, first.status, second.status === 412, page.map(({ title }) => title), imported.imported]
}

export function mistakes() {
  // @ts-expect-error: a list needs a name
  api.postLists({ sort: 'due' })
  // @ts-expect-error: a todo needs a title or a text
  api.postTodos({ notes: 'Soon' })
  // @ts-expect-error: there is no such priority
  api.patchTodosId('id', { priority: 'urgent' })
  // @ts-expect-error: a move needs a list
  api.postTodosBulk({ action: 'move', ids: [] })
}
`

test('a client generated from the OpenAPI document compiles, catches mistakes and works', async () => {
  const { me } = await startApp()
  // Here the client can find its runtime.
  const cache = packagePath('node_modules/.cache')
  mkdirSync(cache, { recursive: true })
  const folder = mkdtempSync(join(cache, 'client-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  writeFileSync(join(folder, 'client.ts'), await generateSource((await me.api('GET', '/openapi.json')).json))
  writeFileSync(join(folder, 'program.ts'), PROGRAM)
  const compilerOptions = { strict: true, noEmit: true, skipLibCheck: true, module: 'preserve', types: [] }
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions, files: ['program.ts'] }))

  const tsc = packagePath('node_modules/typescript/bin/tsc')
  const { stdout, status } = spawnSync(process.execPath, [tsc, '-p', folder], { encoding: 'utf8' })
  expect([stdout, status]).toEqual(['', 0])

  const { tsImport } = await import('tsx/esm/api')
  const { run } = await tsImport(join(folder, 'program.ts'), import.meta.url)
  expect(await run()).toEqual([['spring'], 200, true, ['Rake'], 1])
})
