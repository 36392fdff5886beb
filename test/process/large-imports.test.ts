import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { openDatabase } from '@/db/open'
import { newId } from '@/model/ids'
import { LIMITS } from '@/model/limits'
import { launch, newDatabase, newFolder, run, startProcess } from '../support/process'
import { listsOf, longNotes } from '../transfer/requests'

function fileWith(text: string) {
  const path = join(newFolder(), 'todos')
  writeFileSync(path, text)
  return path
}

/** Starts the command, and kills it once it has saved or removed some todos. */
async function cutOff(args: string[], DATABASE_URL: string) {
  const db = await openDatabase(DATABASE_URL, {})
  onTestFinished(() => db.close())
  const { orm, tables } = db.read
  const count = () => orm.$count(tables.todos)
  const before = await count()
  const command = launch(args, { DATABASE_URL })
  await expect.poll(count, { interval: 2, timeout: 30_000 }).not.toBe(before)
  await command.stop('SIGKILL')
  expect(await count()).toBeGreaterThan(0)
  expect(await orm.$count(tables.importRuns)).toBe(1)
}

test('an import that is killed halfway has gone before the server answers anyone', async () => {
  const DATABASE_URL = await newDatabase()
  await cutOff(['import', fileWith(longNotes(400))], DATABASE_URL)
  const { me } = await startProcess({ DATABASE_URL })
  expect(await listsOf(me)).toMatchObject([{ name: 'Inbox', active: 0 }])
  expect(await me.titles('filter=trash')).toEqual([])
}, 120_000)

test('a running server takes back the import of a command that was killed beside it', async () => {
  const { me, databaseUrl } = await startProcess()
  await me.add('Mine')
  await cutOff(['import', fileWith(longNotes(400))], databaseUrl)
  await expect.poll(() => listsOf(me), { timeout: 40_000 }).toMatchObject([{ name: 'Inbox', active: 1 }])
}, 120_000)

test('an undo that is killed halfway is finished by the next command', async () => {
  const DATABASE_URL = await newDatabase()
  const { stdout } = await run(['import', fileWith(longNotes(400))], { DATABASE_URL })
  await cutOff(/undo-import \S+/.exec(stdout)?.[0].split(' ') ?? [], DATABASE_URL)
  const left = JSON.parse((await run(['export'], { DATABASE_URL })).stdout)
  expect(left).toMatchObject({ lists: [{ inbox: true }], todos: [] })
}, 120_000)

test('the command reads an export that is larger than an upload, and than its own heap', async () => {
  const notes = 'n'.repeat(LIMITS.notes)
  const todos = Array.from({ length: 4000 }, () => JSON.stringify({ id: newId(), title: 'Read', notes }))
  const file = fileWith(
    `{"format":"tickbox","version":1,\n"lists":[\n],\n"todos":[\n${todos.join(',\n')}\n]}\n`,
  )
  const variables = { DATABASE_URL: await newDatabase(), NODE_OPTIONS: '--max-old-space-size=64' }
  expect((await run(['import', file, '--dry-run'], variables)).stdout).toContain('Would import 4,000 todos')
}, 120_000)
