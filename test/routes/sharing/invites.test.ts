import { expect, test } from 'vitest'
import { NOW, PASSWORD } from '../../support/app'
import { invite, linkIn, nameOf, startHousehold, statusesOf } from '../accounts/household'

const as = (username: string) => ({ username, password: PASSWORD })

test('someone with no account makes one on the invite’s page, and lands in the list', async () => {
  const { app, ann, chores } = await startHousehold()
  const link = linkIn(await ann.post(`/lists/${chores.id}/share`, { role: 'viewer' }))
  expect((await ann.get(`/lists/${chores.id}/share`)).text).not.toContain(link)
  const cat = app.visitor()
  expect((await cat.get(link)).text).toContain('Chores')
  expect((await cat.post(link, as('BEN'))).status).toBe(422)

  expect((await cat.post(link, as('cat'))).headers.location).toBe(`/lists/${chores.id}`)
  expect(await nameOf(cat)).toBe('cat')
  expect((await cat.api('GET', `/lists/${chores.id}`)).json).toMatchObject({ name: 'Chores', role: 'viewer' })
  expect((await app.visitor().get(link)).status).toBe(404)
})

test('of several who use one invite at once, one joins, and the others get no account', async () => {
  const { app, ann, chores } = await startHousehold()
  const { path } = await invite(ann, chores.id)
  const answers = await Promise.all(['cat', 'dan', 'eve'].map((name) => app.visitor().post(path, as(name))))
  expect(statusesOf(answers)).toEqual([303, 404, 404])
  expect((await ann.api('GET', '/users')).json).toHaveLength(3)
  expect((await ann.api('GET', `/lists/${chores.id}/members`)).json).toHaveLength(3)
})

test('a member who opens another invite keeps their role and does not use it up', async () => {
  const { app, ann, chores } = await startHousehold()
  const cat = await app.addUser('cat')
  const invites = await Promise.all([1, 2, 3].map(() => invite(ann, chores.id, 'viewer')))
  expect(statusesOf(await Promise.all(invites.map(({ path }) => cat.post(path))))).toEqual([303, 303, 303])
  expect((await ann.post((await invite(ann, chores.id, 'viewer')).path)).status).toBe(303)
  expect((await ann.api('GET', `/lists/${chores.id}`)).json.role).toBe('owner')
  expect((await ann.api('GET', `/lists/${chores.id}/invites`)).json).toHaveLength(3)
})

test('an invite stops working after a week, when revoked, and while its list is in the trash', async () => {
  const { app, ann, ben, chores } = await startHousehold()
  const statusOf = async ({ path }) => (await app.visitor().get(path)).status
  const [kept, byApi, byPage] = await Promise.all([1, 2, 3].map(() => invite(ann, chores.id)))
  const own = await ben.addList('Own')
  expect((await ben.api('DELETE', `/lists/${own.id}/invites/${kept.id}`)).status).toBe(404)
  expect((await ann.api('DELETE', `/lists/${chores.id}/invites/${byApi.id}`)).status).toBe(204)
  expect((await ann.post(`/lists/${chores.id}/invites/${byPage.id}/revoke`)).status).toBe(303)
  expect(await Promise.all([kept, byApi, byPage].map(statusOf))).toEqual([200, 404, 404])

  app.setClock('2026-12-23T10:00:00Z')
  expect((await app.visitor().post(kept.path, as('cat'))).status).toBe(404)
  expect((await ann.api('GET', `/lists/${chores.id}/invites`)).json).toEqual([])
  app.setClock(NOW)
  await ann.api('DELETE', `/lists/${chores.id}`)
  expect(await statusOf(kept)).toBe(404)
})

test('only the owner invites, never to the Inbox, and never a second owner', async () => {
  const { ann, ben, chores } = await startHousehold()
  expect((await ben.api('POST', `/lists/${chores.id}/invites`, { role: 'viewer' })).status).toBe(403)
  expect((await ben.api('GET', `/lists/${chores.id}/invites`)).status).toBe(403)
  expect((await ann.api('POST', '/lists/inbox/invites', { role: 'viewer' })).status).toBe(403)
  expect((await ann.api('POST', `/lists/${chores.id}/invites`, { role: 'owner' })).status).toBe(400)
})
