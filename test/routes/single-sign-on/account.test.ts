import { expect, test } from 'vitest'
import { PASSWORD, startApp } from '../../support/app'
import { Client } from '../../support/client'
import {
  atProvider,
  callbackFor,
  providerLinkOn,
  startProvider,
  startWithProvider,
  viaLinkOn,
  viaProvider,
} from '../../support/identity-provider'
import { everythingStored, nameOf, signIn } from '../accounts/household'

/** Ann has a password, and Bea has only single sign-on. */
async function start() {
  const { app, provider } = await startWithProvider({ OIDC_SIGNUP: 'true' })
  const [ann, bea] = [await app.setUp('ann'), app.visitor()]
  await viaProvider(bea, 'bea')
  async function whoIs(subject: string) {
    const visitor = app.visitor()
    await viaProvider(visitor, subject)
    return nameOf(visitor)
  }
  return { app, provider, ann, bea, whoIs }
}

test('a user links their account from Settings, signs in with it, and unlinks it', async () => {
  const { ann, whoIs } = await start()
  expect((await viaLinkOn(ann, '/settings', 'a-1')).headers.location).toBe('/settings')
  expect((await ann.get('/settings')).text).toContain('Linked to a-1 at 127.0.0.1')
  expect(await whoIs('a-1')).toBe('ann')
  await ann.post('/settings/unlink')
  expect(await whoIs('a-1')).toBe('a-1')
})

test('a link is made only by the sign-in whose Settings began it', async () => {
  const { app, ann, bea, whoIs } = await start()
  const ben = await app.addUser('ben')
  const bensLink = (await providerLinkOn(ben, '/settings')) ?? ''
  for (const link of ['/login/oidc?intent=link', bensLink]) expect((await ann.get(link)).status).toBe(403)
  expect((await app.visitor().get(bensLink)).status).toBe(403)

  const callback = await callbackFor(ben, 'b-1', bensLink)
  await signIn(ben, 'ann')
  expect((await ben.get(callback)).status).toBe(403)
  expect(await whoIs('b-1')).toBe('b-1')
  expect(await nameOf(bea)).toBe('bea')
})

test('nobody can link an identity that is someone else’s, or swap theirs unconfirmed', async () => {
  const { ann, bea, whoIs } = await start()
  expect((await viaLinkOn(ann, '/settings', 'bea')).text).toContain('already linked to someone else')
  expect(await whoIs('bea')).toBe('bea')

  expect(await providerLinkOn(bea, '/settings')).toBeUndefined()
  const link = (await providerLinkOn(bea, '/settings/password'))?.replace('confirm', 'link')
  expect((await viaProvider(bea, 'borrower', link)).status).toBe(409)
  expect(await whoIs('bea')).toBe('bea')
})

test('setting a first password takes a fresh sign-in as the same person, on that device', async () => {
  const { app, bea } = await start()
  const setPassword = async (device = bea) =>
    (await device.post('/settings/password', { password: PASSWORD })).status
  const phone = app.visitor()
  await viaProvider(phone, 'bea')
  expect((await signIn(app.visitor(), 'bea', '')).status).toBe(422)
  expect(await setPassword()).toBe(422)
  expect((await viaLinkOn(bea, '/settings/password', 'cal')).status).toBe(403)
  expect([await setPassword(), await nameOf(bea)]).toEqual([422, 'bea'])

  expect((await viaLinkOn(bea, '/settings/password', 'bea')).headers.location).toBe('/settings/password')
  expect([await setPassword(phone), await setPassword()]).toEqual([422, 303])
  expect((await signIn(app.visitor(), 'bea')).status).toBe(303)
  expect(await setPassword()).toBe(422)
})

test('deleting an account with no password takes a sign-in in the last ten minutes', async () => {
  const { app, bea } = await start()
  const path = '/settings/delete-account'
  expect((await bea.post(path)).status).toBe(422)
  await viaLinkOn(bea, path, 'bea')
  app.setClock('2026-12-16T10:10:01.000Z')
  expect((await bea.post(path)).status).toBe(422)
  await viaLinkOn(bea, path, 'bea')
  expect((await bea.post(path)).headers.location).toBe('/login')
  expect((await everythingStored(app)).identities).toEqual([])
})

test('a provider that does not ask again confirms nothing', async () => {
  const { bea } = await start()
  const path = '/settings/delete-account'
  const asked = new URL((await bea.get((await providerLinkOn(bea, path)) ?? '')).headers.location)
  expect(asked.searchParams.get('prompt')).toBe('login')
  for (const name of ['prompt', 'max_age']) asked.searchParams.delete(name)
  const { text } = await bea.get(await atProvider(asked.href, 'bea'))
  expect(text).toContain('did not confirm that you signed in just now')
  expect((await bea.post(path)).status).toBe(422)
})

test('nobody can unlink their last way in, however the server is set', async () => {
  const { app, provider, ann, bea } = await start()
  await viaLinkOn(ann, '/settings', 'ann')
  expect((await bea.post('/settings/unlink')).status).toBe(409)
  await app.stop()
  const DATABASE_URL = app.databaseUrl

  const noPasswords = await startApp({ DATABASE_URL, ...provider.variables, PASSWORD_LOGIN: 'false' })
  expect((await noPasswords.visitor({ Cookie: ann.cookie }).post('/settings/unlink')).status).toBe(409)
  await noPasswords.stop()

  const noProvider = await startApp({ DATABASE_URL })
  const stranded = noProvider.visitor({ Cookie: bea.cookie })
  expect((await stranded.post('/settings/unlink')).status).toBe(409)
  expect((await stranded.get('/settings/password')).text).toContain('Ask your admin for a reset link.')
  expect((await stranded.post('/settings/password', { password: PASSWORD })).status).toBe(422)
  expect((await stranded.get('/login/oidc')).status).toBe(404)
  await noProvider.stop()
})

test('the same subject at another issuer is someone else, until a user links it', async () => {
  const { app, bea } = await start()
  await app.stop()
  const successor = await startProvider()
  const moved = await startApp({ DATABASE_URL: app.databaseUrl, ...successor.variables })
  successor.register(moved.url)
  expect((await viaProvider(moved.visitor(), 'bea')).status).toBe(403)
  await viaLinkOn(Object.assign(new Client(moved.url), { cookies: bea.cookies }), '/settings', 'bea')
  expect((await viaProvider(moved.visitor(), 'bea')).status).toBe(303)
  await moved.stop()
})
