import { execFileSync } from 'node:child_process'
import { writeFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { copyDatabase } from '@/db/copy/copy'
import { epochOf, startEpoch } from '@/db/epoch'
import { queueableAt } from '@/model/offline/change'
import { applyOptimistic } from '@/model/offline/optimistic'
import { changeOf } from '@/model/offline/posted'
import { EMPTY_QUEUE, enqueue } from '@/model/offline/queue'
import { packagePath } from '@/package-root'
import { VERSION } from '@/version'
import { NOW, PASSWORD } from '../support/app'
import { askPostgres } from '../support/database'
import { deviceOf } from '../support/device'
import { exported } from '../transfer/requests'
import { useEveryFeature } from './every-feature'
import { newUrl, open } from './opening'
import { everything } from './rows'

// Run once for a release, as CONTRIBUTING.md says. Vitest takes this file only when TICKBOX_FORMAT is set.

const FORMAT = process.env.TICKBOX_FORMAT
const HEADING = `-- A database as release ${VERSION} stores it. Every password is "${PASSWORD}".\n`
const PG_DUMP_EXTRAS = /^($|--|SET |SELECT pg_catalog|\\(un)?restrict )/

/** These have rows only while long work runs. */
const IDLE_TABLES = ['import_runs', 'jobs']

const run = (program: string, ...args: string[]) => execFileSync(program, args, { encoding: 'utf8' })
const indented = (value: object) => `${JSON.stringify(value, null, 2)}\n`

/** Refuses to replace a file, since a released fixture never changes. */
const store = (path: string, text: string) => writeFileSync(packagePath(`test/${path}`), text, { flag: 'wx' })

function rowToALine(content: Record<string, object[]>) {
  const tables = Object.entries(content).map(([table, rows]) => {
    const lines = rows.map((row) => `\n    ${JSON.stringify(row)}`)
    return `  "${table}": [${lines.join()}\n  ]`
  })
  return `{\n${tables.join(',\n')}\n}\n`
}

/** Each kind of change, as the service worker makes them of a page's posts. */
async function queueOf(user, listId: string) {
  const { kept, todos } = await deviceOf(user).sync()
  const copy = { ...kept.account, todos }
  const made = []
  function post(address: string, fields = {}) {
    const form = new URLSearchParams({ ...fields, typedAt: NOW })
    made.push(changeOf(applyOptimistic(copy, made), { ...queueableAt(address), form, from: '/' }, made))
    return made.at(-1)
  }

  const [{ id: sectionId }] = (await user.api('GET', `/lists/${listId}/sections`)).json
  const { todoId } = post('/todos', { title: 'Laub harken morgen', listId, sectionId })
  const todo = `/todos/${todoId}`
  post(`${todo}/rename`, { title: 'Laub rechen', base: 'Laub harken' })
  post(todo, { notes: 'Hinter dem Haus', priority: 'low', tags: 'outside' })
  post(`${todo}/comments`, { text: 'Der Rechen ist im Schuppen.' })
  post(`/undo/${post(`${todo}/reschedule`, { dueDate: '2026-12-20' }).id}?edit=${todoId}`)
  post(`/undo/${post(`${todo}/complete`).id}?reopen=${todoId}`)
  post(`/undo/${post(`${todo}/delete`).id}?restore=${todoId}`)
  const bins = todos.find(({ title, completedAt }) => title === 'Bins out' && !completedAt)
  post(`/todos/${bins.id}/reschedule`, { dueDate: '2026-12-26' })
  return made.reduce((queue, change) => enqueue(queue, change), EMPTY_QUEUE)
}

test(`the fixtures of format ${FORMAT} are made, with rows in every table`, async () => {
  const [file, postgres] = [await newUrl('sqlite'), await newUrl('postgres')]
  const { app, ada, ben, listId, secrets } = await useEveryFeature(file)
  const [queue, json] = [await queueOf(ben, listId), await exported(ada)]
  await app.stop()

  const db = await open(file)
  await startEpoch(db)
  const content = await everything(db)
  const unused = Object.keys(content).filter((table) => content[table].length === 0)
  expect(unused.sort()).toEqual(IDLE_TABLES)

  // A copy starts an epoch of its own, and the two dumps must hold the same rows.
  await copyDatabase(file, postgres)
  await askPostgres(postgres, `update meta set value = '${await epochOf(db.read)}' where key = 'epoch'`)
  const dump = run('pg_dump', '--inserts', '--no-owner', '--no-privileges', postgres)
  const statements = dump.split('\n').filter((line) => !PG_DUMP_EXTRAS.test(line))

  const database = `db/fixtures/format-${FORMAT}`
  store(`${database}.sql`, HEADING + run('sqlite3', file, '.dump'))
  store(`${database}.postgres.sql`, `${HEADING}${statements.join('\n')}\n`)
  store(`${database}.json`, rowToALine(content))
  store(`${database}.secrets.json`, indented(secrets))
  store(`transfer/fixtures/export-${FORMAT}.json`, json)
  store(`routes/fixtures/queue-${FORMAT}.json`, indented(queue))
})
