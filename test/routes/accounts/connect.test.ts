import { expect, test } from 'vitest'
import { startApp } from '../../support/app'

const fieldIn = (text: string, id: string) => new RegExp(`id="${id}"[^>]* value="([^"]+)"`).exec(text)?.[1]

test('a user gets the address, their username and, once, a token for an app', async () => {
  const app = await startApp()
  const me = await app.setUp('ann')
  const { text } = await me.post('/settings/connect', { name: 'Phone' })
  const token = fieldIn(text, 'secret-value')

  expect([fieldIn(text, 'dav-address'), fieldIn(text, 'dav-username')]).toEqual([`${app.url}/dav/`, 'ann'])
  expect((await app.visitor({ Authorization: `Bearer ${token}` }).api('GET', '/me')).json.username).toBe(
    'ann',
  )
  expect((await me.get('/settings/connect')).text).not.toContain(token)
  expect((await me.get('/settings/tokens')).text).toContain('Phone')
})

test('in local mode there is no token to make', async () => {
  const { me } = await startApp()
  const { text } = await me.get('/settings/connect')

  expect(text).toContain('need no password')
  expect(text).not.toContain('Create token')
})

test('a user is warned when the token would cross the network in plain HTTP', async () => {
  const me = await (await startApp()).setUp()

  expect((await me.get('/settings/connect')).text).not.toContain('plain HTTP')
  expect((await me.with({ Host: 'tickbox.test' }).get('/settings/connect')).text).toContain('plain HTTP')
})
