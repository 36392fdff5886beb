import { expect, test } from 'vitest'
import { PASSWORD, share, startApp, withToken } from '../../support/app'
import type { Client } from '../../support/client'
import { everythingStored, invite, linkIn, nameOf, signIn, startHousehold, statusesOf } from './household'

const deleteAccount = (client: Client, password = PASSWORD) =>
  client.post('/settings/delete-account', { password })

test('the admin adds and lists users, and a name is taken once, whatever its case', async () => {
  const app = await startApp()
  const ann = await app.setUp('ann')
  const add = (username: string) => ann.api('POST', '/users', { username, password: PASSWORD })
  expect(statusesOf(await Promise.all([add('ben'), add('ben')]))).toEqual([201, 400])
  expect((await add('BEN')).json.fields).toEqual({ username: 'That username is taken.' })
  expect((await ann.post('/admin/users', { username: 'ＡＮＮ', password: PASSWORD })).status).toBe(422)
  expect((await ann.post('/admin/users', { username: 'catherine', password: PASSWORD })).status).toBe(303)

  const { json, text } = await ann.api('GET', '/users')
  expect(json.map(({ username }) => username)).toEqual(['ann', 'ben', 'catherine'])
  expect(text).not.toContain('argon2')
  expect((await ann.get('/admin/users')).text).toContain('catherine')
})

test('a disabled user has no way in, and finds their todos when enabled again', async () => {
  const { ann, ben } = await startHousehold()
  await ben.add('Still here')
  const script = await withToken(ben)
  const ownInvite = await invite(ben, (await ben.addList('Back door')).id)
  const reset = linkIn(await ann.post(`/admin/users/${ben.id}/reset`))

  expect((await ann.post(`/admin/users/${ben.id}`, { disabled: 'true' })).status).toBe(303)
  expect([await nameOf(ben), await nameOf(script)]).toEqual([null, null])
  expect((await signIn(ben, 'ben')).text).toContain('do not match')
  expect((await ben.post(ownInvite.path, { username: 'ben2', password: PASSWORD })).status).toBe(404)
  expect((await ann.post(`/admin/users/${ben.id}/reset`)).status).toBe(409)

  await ann.api('PATCH', `/users/${ben.id}`, { disabled: false })
  expect([await nameOf(ben), await nameOf(script)]).toEqual([null, 'ben'])
  expect((await ben.get(reset)).status).toBe(404)
  await signIn(ben, 'ben')
  expect(await ben.titles()).toEqual(['Still here'])
})

test('there is always an admin', async () => {
  const { ann, ben } = await startHousehold()
  const setAdmin = (by: Client, id: string, admin: boolean) => by.api('PATCH', `/users/${id}`, { admin })
  expect((await setAdmin(ann, ann.id, false)).status).toBe(409)
  expect((await setAdmin(ben, ben.id, true)).status).toBe(403)
  expect(await deleteAccount(ann)).toMatchObject({ status: 409, text: expect.stringContaining('only admin') })

  await setAdmin(ann, ben.id, true)
  const answers = await Promise.all([setAdmin(ann, ben.id, false), setAdmin(ben, ann.id, false)])
  expect(statusesOf(answers)).toEqual([200, 403])
})

test('deleting an account takes its password, and leaves nothing of it but what was shared', async () => {
  const { app, ann, ben, chores } = await startHousehold()
  const attic = await ann.addList('Attic')
  await share(ann, attic.id, ben)
  for (const { id } of [chores, attic]) await ben.add({ title: 'Shared', listId: id, assigneeId: ben.id })
  await ann.api('DELETE', `/lists/${attic.id}`)
  await ben.add({ title: 'Diary', tags: ['diary'] })
  const script = await withToken(ben)
  expect((await deleteAccount(ben, 'a wrong guess')).status).toBe(422)

  expect((await deleteAccount(ben)).headers.location).toBe('/login')
  expect([await nameOf(ben), await nameOf(script)]).toEqual([null, null])
  await ann.api('POST', `/lists/${attic.id}/restore`)
  expect(await ann.todos()).toMatchObject([{ assigneeId: null }, { assigneeId: null }])
  expect(JSON.stringify(await everythingStored(app))).not.toMatch(new RegExp(`diary|${ben.id}`, 'i'))
})

test('a deleted owner’s list passes to a member who can sign in, without its open invites', async () => {
  const { app, ann, ben } = await startHousehold()
  const abe = await app.addUser('abe')
  const garden = await ben.addList('Garden')
  await share(ben, garden.id, abe)
  await share(ben, garden.id, ann, 'viewer')
  const { path } = await invite(ben, garden.id)
  await ann.api('PATCH', `/users/${abe.id}`, { disabled: true })

  await deleteAccount(ben)
  expect((await ann.api('GET', `/lists/${garden.id}/members`)).json).toMatchObject([
    { username: 'ann', role: 'owner' },
    { username: 'abe', role: 'editor' },
  ])
  expect((await app.visitor().get(path)).status).toBe(404)
})

test('deleting the last account gives an empty server in local mode', async () => {
  const app = await startApp()
  const ann = await app.setUp()
  await ann.add('Gone')
  await deleteAccount(ann)
  expect(await app.visitor().titles()).toEqual([])
  expect((await app.visitor({ Host: 'nas.test' }).get('/')).status).toBe(403)
})
