import { expect, test } from 'vitest'
import { share, startApp } from '../../support/app'
import { actionOf } from '../../support/html'

/** Cleo joins before Ben, though her account is the younger. */
async function household(chore = {}) {
  const app = await startApp()
  const ann = await app.setUp('ann')
  const [ben, cleo] = [await app.addUser('ben'), await app.addUser('cleo')]
  const { id: listId } = await ann.addList('Home')
  await share(ann, listId, cleo)
  await share(ann, listId, ben)
  const members = (await ann.api('GET', `/lists/${listId}/members`)).json
  const idOf = (name) => members.find(({ username }) => username === name).userId
  const nameOf = (id) => members.find(({ userId }) => userId === id)?.username
  const bins = await ann.add({
    title: 'Bins',
    listId,
    repeat: 'FREQ=DAILY',
    rotate: true,
    assigneeId: idOf('ann'),
    ...chore,
  })
  const open = () => ann.todos(`listId=${listId}&filter=active`)
  const turns = async () => (await open()).map(({ assigneeId }) => nameOf(assigneeId))
  const pass = async (user = ann) => {
    await user.api('POST', `/todos/${(await open())[0].id}/complete`)
    return (await turns()).join()
  }
  return { app, ann, ben, cleo, listId, bins, idOf, turns, pass }
}

test('a chore goes round in the order of joining, whoever ticks it', async () => {
  const { ann, ben, bins, idOf, pass } = await household()
  expect([await pass(ben), await pass(), await pass()]).toEqual(['cleo', 'ben', 'ann'])
  expect((await ann.api('GET', `/todos/${bins.id}`)).json.completedBy).toBe(idOf('ben'))
})

test('a turn that was nobody’s passes on from whoever did it', async () => {
  const { cleo, pass } = await household({ assigneeId: null })
  expect(await pass(cleo)).toBe('ben')
})

test('reopening and Undo take the turn back', async () => {
  const { ann, bins, turns, pass } = await household()
  await pass()
  await ann.api('POST', `/todos/${bins.id}/reopen`)
  expect(await turns()).toEqual(['ann'])
  await ann.post(actionOf(await ann.htmx().post(`/todos/${bins.id}/complete`), 'Undo'))
  expect(await turns()).toEqual(['ann'])
  expect(await pass()).toBe('cleo')
})

test.each([
  ['has left', (listId, id) => ['DELETE', `/lists/${listId}/members/${id}`]],
  ['only views', (listId, id) => ['PATCH', `/lists/${listId}/members/${id}`, { role: 'viewer' }]],
  ['is disabled', (_, id) => ['PATCH', `/users/${id}`, { disabled: true }]],
])('someone who %s is skipped', async (_, request) => {
  const { ann, listId, idOf, pass } = await household()
  await ann.api(...request(listId, idOf('cleo')))
  expect([await pass(), await pass()]).toEqual(['ben', 'ann'])
})

test('members with no time of joining go round from the owner, in a steady order', async () => {
  const { app, pass } = await household()
  await app.db.write(({ orm, tables }) => orm.update(tables.memberships).set({ joinedAt: 0 }))
  const round = [await pass(), await pass(), await pass()]
  expect(round.toSorted()).toEqual(['ann', 'ben', 'cleo'])
  expect([await pass(), await pass(), await pass()]).toEqual(round)
})

test('turns are switched on and off in the assignee picker', async () => {
  const { ann, bins, pass } = await household({ rotate: false })
  const path = `/todos/${bins.id}`
  expect((await ann.get(path)).text).toContain('name="rotate" value="true"')
  await ann.post(path, { part: 'assignee', rotate: 'true' })
  expect((await ann.get(path)).text).toContain('ann’s turn')
  expect((await ann.api('PATCH', path, { rotate: 'yes' })).status).toBe(400)
  await ann.post(path, { part: 'assignee', rotate: 'false' })
  expect(await pass()).toBe('ann')
})
