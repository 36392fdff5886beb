import { expect, test } from 'vitest'
import { NOW, PASSWORD, startApp, withToken } from '../../support/app'
import {
  everythingStored,
  invite,
  linkIn,
  nameOf,
  newDevice,
  revokePaths,
  signIn,
  startHousehold,
  statusesOf,
} from './household'

const password = 'a brand new password'

test('changing the password takes the old one, and signs the other devices out', async () => {
  const { app, ann, ben } = await startHousehold()
  const phone = await newDevice(app, 'ben')
  const link = linkIn(await ann.post(`/admin/users/${ben.id}/reset`))
  const change = async (form) => (await ben.post('/settings/password', form)).status
  expect(await change({ current: 'a wrong guess', password })).toBe(422)
  expect(await change({ current: PASSWORD, password: 'short' })).toBe(422)
  expect(await nameOf(phone)).toBe('ben')

  expect(await change({ current: PASSWORD, password })).toBe(303)
  expect([await nameOf(ben), await nameOf(phone), await nameOf(ann)]).toEqual(['ben', null, 'ann'])
  expect((await phone.get(link)).status).toBe(404)
  expect((await signIn(phone, 'ben')).status).toBe(422)
  expect((await signIn(phone, 'ben', password)).status).toBe(303)
})

test('a reset link works once, for a day, and only the newest does', async () => {
  const { app, ann, ben } = await startHousehold()
  const replaced = linkIn(await ann.post(`/admin/users/${ben.id}/reset`))
  const link = linkIn(await ann.post(`/admin/users/${ben.id}/reset`))
  const browsers = [app.visitor(), app.visitor()]
  expect((await browsers[0].post(replaced, { password })).status).toBe(404)
  app.setClock('2026-12-17T10:00:00Z')
  expect((await browsers[0].post(link, { password })).status).toBe(404)

  app.setClock(NOW)
  expect((await browsers[0].get(link)).text).toContain('ben')
  expect((await browsers[0].post(link, { password: 'short' })).status).toBe(422)
  expect(statusesOf(await Promise.all(browsers.map((each) => each.post(link, { password }))))).toEqual([
    303, 404,
  ])
  expect((await Promise.all(browsers.map(nameOf))).sort()).toEqual(['ben', null])
  expect(await nameOf(ben)).toBeNull()
  expect((await signIn(app.visitor(), 'ben', password)).status).toBe(303)
})

test('a token is shown once, opens the API alone, and stops when it is revoked', async () => {
  const app = await startApp()
  const ann = await app.setUp('ann')
  const reader = await withToken(ann, 'read')
  const writer = await withToken(ann)
  expect((await ann.get('/settings/tokens')).text).not.toContain(writer.token)
  expect((await ann.post('/settings/tokens', { name: ' ' })).status).toBe(422)

  await writer.add('By script')
  expect(await app.visitor({ 'X-API-Key': reader.token }).titles()).toEqual(['By script'])
  expect((await reader.api('POST', '/todos', { title: 'Refused' })).json).toEqual({
    error: 'This token is read-only.',
  })
  expect((await writer.post('/settings/tokens', { name: 'Another' })).headers.location).toBe('/login')

  await ann.post((await revokePaths(ann, 'tokens'))[0])
  expect([await nameOf(writer), await nameOf(reader)]).toEqual([null, 'ann'])
  expect(await nameOf(ann.with(writer.headers))).toBeNull()
})

test('no secret is stored or logged, or can stand in for one of another kind', async () => {
  const { app, ann, ben, chores } = await startHousehold()
  const script = await withToken(ann)
  const links = [linkIn(await ann.post(`/admin/users/${ben.id}/reset`)), (await invite(ann, chores.id)).path]
  const [reset, invited] = links.map((link) => link.split('/')[2])
  const session = ann.cookies.get('tickbox_session')
  for (const link of links) await app.visitor().get(link)
  await script.get('/api/me')
  await app.visitor().get(`/setup?token=${reset}`)
  await signIn(app.visitor(), 'password-in-the-name-field')
  const failed = await app.visitor().post('/invites/spent', { username: 'cat', password: PASSWORD })

  const kept = JSON.stringify(await everythingStored(app)) + app.logs.join('') + failed.text
  for (const secret of [session, script.token, reset, invited]) {
    expect(secret).toMatch(/^[\w-]{43}$/)
    expect(kept).not.toContain(secret)
  }
  expect(kept).not.toContain(PASSWORD)
  expect(kept).not.toContain('password-in-the-name-field')
  expect(kept).toContain('$argon2id$')
  expect(kept).toContain('/reset/:token')

  for (const secret of [script.token, reset]) {
    expect(await nameOf(app.visitor({ Cookie: `tickbox_session=${secret}` }))).toBeNull()
  }
  for (const secret of [session, reset]) expect(await nameOf(app.visitor({ 'X-API-Key': secret }))).toBeNull()
  expect((await app.visitor().get(`/reset/${script.token}`)).status).toBe(404)
})
