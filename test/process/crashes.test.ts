import { expect, test } from 'vitest'
import { killRepeatedly } from '../../bench/kills/lives'
import { KINDS } from '../../bench/kills/writes'
import { open } from '../db/opening'
import { everything } from '../db/rows'
import { newDatabase, startProcess } from '../support/process'
import { importInto } from '../transfer/requests'

// A start waits five seconds after a kill in an import, so four databases take two kills each.
test('whatever was answered, by API, CalDAV, import or upload, outlives kills in the middle of writing', {
  timeout: 300_000,
}, async () => {
  async function trial(seed: number) {
    const database = await newDatabase()
    async function start() {
      const { url, stop } = await startProcess({ DATABASE_URL: database })
      return { url, kill: () => stop('SIGKILL') }
    }
    return killRepeatedly({ database, start, kills: 2, seed })
  }
  const findings = await Promise.all([0, 1, 2, 3].map(trial))

  expect(findings.flatMap(({ lost, faults }) => [...lost, ...faults])).toEqual([])
  const kinds = findings.flatMap(({ lives }) => lives.flat().map(({ kind }) => kind))
  expect(new Set(kinds)).toEqual(new Set(KINDS))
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
