import { describe, expect, test } from 'vitest'
import { startApp } from '../../support/app'
import type { Client } from '../../support/client'
import { exported, importInto } from '../../transfer/requests'

const [FIRST, SECOND, THIRD] = ['2027-01-04', '2027-01-11', '2027-01-18']

const dueOn = async (me: Client, date: string) => (await me.todos()).find(({ dueDate }) => dueDate === date)

const change = async (me: Client, date: string, fields: object) =>
  expect((await me.api('PATCH', `/todos/${(await dueOn(me, date)).id}`, fields)).status).toBe(200)

const dates = async (me: Client) => (await me.todos()).map(({ dueDate }) => dueDate).sort()

/** A weekly todo that was ticked twice. */
async function withSeries() {
  const { me } = await startApp()
  await me.api('POST', '/todos', { title: 'Bins', dueDate: FIRST, repeat: 'FREQ=WEEKLY;COUNT=9' })
  await change(me, FIRST, { completed: true })
  await change(me, SECOND, { completed: true })
  return me
}

async function movedElsewhere(from: Client, format: string) {
  const { me } = await startApp()
  await importInto(me, await exported(from, `format=${format}`))
  return me
}

describe.each(['csv', 'ics', 'todotxt'])('in %s', (format) => {
  test('a reopened occurrence goes out as a single todo, and is known when it comes back', async () => {
    const me = await withSeries()
    await change(me, FIRST, { completed: false })
    const file = await exported(me, `format=${format}`)
    expect(file).not.toContain('COUNT=9')
    expect((await importInto(me, file)).json).toMatchObject({ imported: 0, duplicates: 3 })

    const other = await movedElsewhere(me, format)
    await change(other, FIRST, { completed: true })
    await change(other, THIRD, { completed: true })
    expect(await dates(other)).toEqual([FIRST, SECOND, THIRD, '2027-01-25'])
  })

  test('a reopened occurrence keeps its repeat when all later ones are in the trash', async () => {
    const me = await withSeries()
    await change(me, FIRST, { completed: false })
    for (const date of [SECOND, THIRD]) await me.api('DELETE', `/todos/${(await dueOn(me, date)).id}`)
    const other = await movedElsewhere(me, format)
    await change(other, FIRST, { completed: true })
    expect(await dates(other)).toEqual([FIRST, SECOND])
  })
})

test.each(['json', 'csv', 'ics', 'todotxt'])(
  'completed occurrences from %s can be reopened and ticked again, and nothing is added or lost',
  async (format) => {
    const me = await withSeries()
    await change(me, THIRD, format === 'todotxt' ? { priority: 'high' } : { title: 'Bins and glass' })
    const other = await movedElsewhere(me, format)
    const ids = async () => (await other.todos()).map(({ id }) => id).sort()
    const before = await ids()
    expect(before).toHaveLength(3)
    for (const date of [FIRST, SECOND]) {
      await change(other, date, { completed: false })
      await change(other, date, { completed: true })
    }
    expect(await ids()).toEqual(before)
  },
)
