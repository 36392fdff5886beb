import fc from 'fast-check'
import { expect, test } from 'vitest'
import { Sqlite } from '@/db/sqlite/driver'
import { closing } from '@/db/sqlite/file'
import { open } from '../db/opening'
import { everything } from '../db/rows'
import { onPostgres } from '../support/database'
import { newDatabase, startProcess } from '../support/process'
import { importInto } from '../transfer/requests'

const WRITERS = 8
const CRASHES = fc.sample(fc.record({ answers: fc.integer({ min: 1, max: 60 }), ms: fc.nat(9) }), {
  seed: 9,
  numRuns: 20,
})

test('every answered write outlives twenty kills in the middle of writing', {
  timeout: 300_000,
}, async () => {
  const DATABASE_URL = await newDatabase()
  const [added, completed] = [[] as string[], [] as string[]]

  for (const { answers, ms } of CRASHES) {
    const { me, child, ended } = await startProcess({ DATABASE_URL })
    const fatal = added.length + answers

    async function keepWriting() {
      while (true) {
        const { id } = await me.add({ title: 'Outlive the crash', tags: ['crash'] })
        if (added.push(id) === fatal) setTimeout(() => child.kill('SIGKILL'), ms)
        if (added.length % 2 === 0) continue
        expect((await me.api('POST', `/todos/${id}/complete`)).status).toBe(200)
        completed.push(id)
      }
    }

    const endings = await Promise.all(
      Array.from({ length: WRITERS }, () => keepWriting().catch((error) => error)),
    )
    for (const error of endings)
      expect(error.code ?? error.message).toMatch(/^(ECONNRESET|ECONNREFUSED|EPIPE)$/)
    await ended
  }

  const { me, stop } = await startProcess({ DATABASE_URL })
  expect((await me.get('/')).status).toBe(200)
  await stop()
  const { todos, lists, facets } = await everything(await open(DATABASE_URL))
  const isDone = new Map(todos.map(({ id, done }) => [id, done === 1]))
  expect(added.filter((id) => !isDone.has(id))).toEqual([])
  expect(completed.filter((id) => !isDone.get(id))).toEqual([])

  // A write that was not answered is there whole or not at all, so the running counts still agree.
  const done = todos.filter((todo) => todo.done).length
  expect(lists).toMatchObject([{ open: todos.length - done, done }])
  expect(facets).toMatchObject([{ value: 'crash', count: todos.length - done }])
  if (onPostgres) return
  closing(new Sqlite(DATABASE_URL), (file) => {
    expect(file.pragma('integrity_check', { simple: true })).toBe('ok')
    expect(file.pragma('foreign_key_check')).toEqual([])
  })
})

test('a kill in the middle of completing a whole list leaves the counts and the log right', async () => {
  const DATABASE_URL = await newDatabase()
  const { me, child, ended } = await startProcess({ DATABASE_URL })
  const rows = Array.from({ length: 600 }, (_, index) => `Todo ${index},crash,${'n'.repeat(8000)}`)
  await importInto(me, ['Title,Tags,Notes', ...rows].join('\n'))
  const answer = me.post('/lists/inbox/complete-all').catch(() => {})
  while ((await me.api('GET', '/lists/inbox')).json.completed === 0);
  child.kill('SIGKILL')
  await Promise.all([ended, answer])

  const { todos, lists, facets, completions } = await everything(await open(DATABASE_URL))
  const done = todos.filter((todo) => todo.done).length
  expect([done > 0, done < 600, completions.length]).toEqual([true, true, done])
  expect(lists).toMatchObject([{ open: 600 - done, done }])
  expect(facets).toMatchObject([{ value: 'crash', count: 600 - done }])
})
