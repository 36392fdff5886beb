import { expect, test } from 'vitest'
import { share, startApp } from '../../support/app'
import { reread, undoOf } from '../../support/todos'

const DAY_BEFORE = { minutesBefore: 1440 }
const MOMENT = { at: '2027-01-06T08:00' }

async function withTodo(fields = {}) {
  const { me } = await startApp()
  const todo = await me.add({ title: 'Boiler', dueDate: '2027-01-08', dueTime: '09:00', ...fields })
  const path = `/todos/${todo.id}`
  const pick = (reminders, base, more = {}) =>
    me.post(`${path}/reminders`, {
      reminders: JSON.stringify(reminders),
      base: JSON.stringify(base),
      ...more,
    })
  return { me, todo, path, pick, saved: async () => (await reread(me, todo)).reminders }
}

test('a program sets reminders, sends back what it got, and goes back to the default', async () => {
  const { me, todo, path, saved } = await withTodo({ reminders: [DAY_BEFORE, MOMENT, DAY_BEFORE] })
  expect(todo.reminders).toEqual([DAY_BEFORE, MOMENT])
  expect((await me.api('PATCH', path, todo)).json).toEqual(todo)
  for (const reminders of [[{ minutesBefore: 5 }, MOMENT], [], null]) {
    await me.api('PATCH', path, { reminders })
    expect(await saved()).toEqual(reminders)
  }
})

test('reminders that make no sense are refused by name, and the old ones stay', async () => {
  const { me, path, saved } = await withTodo({ reminders: [MOMENT] })
  const wrong = [
    ...[-1, 1.5, 1e9, '5', null].map((minutesBefore) => [{ minutesBefore }]),
    ...['', '2027-02-30T08:00', '2027-01-01T24:00', '2027-01-01T08:00Z', '2027-01-01'].map((at) => [{ at }]),
    ...[[{}], [null], [{ ...MOMENT, ...DAY_BEFORE }], 'soon', DAY_BEFORE],
    [1, 2, 3, 4, 5, 6].map((minutesBefore) => ({ minutesBefore })),
  ]
  for (const reminders of wrong) {
    const { status, json } = await me.api('PATCH', path, { reminders })
    expect([status, Object.keys(json.fields)], JSON.stringify(reminders)).toEqual([400, ['reminders']])
  }
  expect(await saved()).toEqual([MOMENT])
})

test('the picker adds a reminder and a set moment, which the chip and the activity show', async () => {
  const { me, path, pick, saved } = await withTodo()
  expect((await me.get(path)).text).toContain('Reminders cannot reach you yet.')
  await pick([DAY_BEFORE], null)
  expect((await me.get(path)).text).toMatch(/<bdi>1 day before<\/bdi>.*set the reminders: 1 day before/s)
  await pick([DAY_BEFORE], [DAY_BEFORE], MOMENT)
  expect(await saved()).toEqual([DAY_BEFORE, MOMENT])

  const refused = await pick([], [DAY_BEFORE, MOMENT], { at: 'teatime' })
  expect(refused.status).toBe(422)
  expect(refused.text).toMatch(/a date and a time.*value="teatime"/s)
})

test('the picker does not replace reminders that were changed meanwhile', async () => {
  const { pick, saved } = await withTodo({ reminders: [{ minutesBefore: 10 }] })
  expect((await pick([], [DAY_BEFORE])).status).toBe(409)
  expect(await saved()).toEqual([{ minutesBefore: 10 }])
})

test('a change of reminders can be undone', async () => {
  const { me, path, saved } = await withTodo({ reminders: [MOMENT] })
  await me.post(await undoOf(me, `${path}/reminders`, { reminders: JSON.stringify([DAY_BEFORE]) }))
  expect(await saved()).toEqual([MOMENT])
})

test('a duplicate keeps its reminders, and a successor’s set moments move with its date', async () => {
  const { me, todo, path } = await withTodo({ repeat: 'FREQ=WEEKLY', reminders: [DAY_BEFORE, MOMENT] })
  await me.add({ title: 'Ring', parentId: todo.id, reminders: [MOMENT] })
  expect((await me.api('POST', `${path}/duplicate`)).json.reminders).toEqual([DAY_BEFORE, MOMENT])

  await me.api('POST', `${path}/complete`)
  const next = (await me.api('GET', '/todos')).json.find(({ dueDate }) => dueDate === '2027-01-15')
  expect(next.reminders).toEqual([DAY_BEFORE, { at: '2027-01-13T08:00' }])
  const [subtask] = (await me.api('GET', `/todos?parentId=${next.id}`)).json
  expect(subtask.reminders).toEqual([{ at: '2027-01-13T08:00' }])
})

test('each member mutes a list for themselves, even a viewer', async () => {
  const app = await startApp()
  const [ana, ben] = [await app.setUp('ana'), await app.addUser('ben')]
  const { id } = await ana.addList('Home')
  const list = `/lists/${id}`
  await share(ana, id, ben, 'viewer')
  await ben.post(`${list}/mute`, { muted: 'true' })
  expect((await ben.get(list)).text).toContain('Unmute reminders')
  expect((await ana.api('GET', list)).json.muted).toBe(false)
  expect((await ben.api('PATCH', list, { muted: false })).json.muted).toBe(false)
})

test('a program sets the default reminder and the summary’s hour', async () => {
  const { me } = await startApp()
  expect((await me.api('GET', '/me')).json).toMatchObject({ reminderMinutes: 0, summaryHour: null })
  await me.api('PATCH', '/me', { reminderMinutes: null, summaryHour: 7 })
  for (const wrong of [{ summaryHour: 24 }, { reminderMinutes: -1 }])
    expect((await me.api('PATCH', '/me', wrong)).status).toBe(400)
  expect((await me.api('GET', '/me')).json).toMatchObject({ reminderMinutes: null, summaryHour: 7 })
})
