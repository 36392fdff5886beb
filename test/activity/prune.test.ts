import { expect, test } from 'vitest'
import { pruneLog } from '@/activity/prune'
import { startApp } from '../support/app'
import { addAll } from '../support/todos'

test('the log keeps within its age and length, says from where it is whole, and keeps completions', async () => {
  const { me, db, setClock } = await startApp()
  const { orm, tables } = db.read
  const state = async () => ({
    versions: (await orm.select().from(tables.changes).orderBy(tables.changes.version)).map(
      ({ version }) => version,
    ),
    loggedAfter: (await orm.select().from(tables.lists))[0].loggedAfter,
    completions: (await orm.select().from(tables.completions)).length,
  })
  await addAll(me, ['A', 'B'], { completed: true })
  setClock('2027-06-01T00:00:00Z')
  await addAll(me, ['C', 'D', 'E'])

  await pruneLog(db, new Date('2027-12-01'))
  expect(await state()).toEqual({ versions: [2, 3, 4, 5, 6], loggedAfter: 0, completions: 2 })
  await pruneLog(db, new Date('2028-01-01'))
  expect(await state()).toEqual({ versions: [4, 5, 6], loggedAfter: 3, completions: 2 })
  await pruneLog(db, new Date('2028-01-01'), undefined, 1)
  expect(await state()).toEqual({ versions: [6], loggedAfter: 5, completions: 2 })
})
