import type { Page } from 'playwright-core'
import { expect, test } from 'vitest'
import { PASSWORD } from '../support/app'
import { open, titles } from '../support/browser'
import { startWithProvider } from '../support/identity-provider'
import { expectedErrors, stored, untilKept } from '../support/offline'

async function enterAs(page: Page, subject: string) {
  await page.getByLabel('Account', { exact: true }).fill(subject)
  await page.getByRole('button', { name: 'Enter' }).click()
}

test('with JavaScript off, a new person signs in, and again to set a password', async () => {
  const { app } = await startWithProvider({ OIDC_SIGNUP: 'true' })
  await app.setUp()
  const page = await open(app.visitor(), '/settings', { javaScriptEnabled: false })
  await page.getByRole('link', { name: 'Sign in with Homelab' }).click()
  await enterAs(page, 'bea')
  await page.getByRole('link', { name: 'Set a password' }).click()
  await page.getByRole('link', { name: 'Sign in again with Homelab' }).click()
  await enterAs(page, 'bea')
  await page.getByLabel('New password').fill(PASSWORD)
  await page.getByRole('button', { name: 'Set a password' }).click()
  await page.getByRole('link', { name: 'Change password' }).waitFor()
  expect((await app.visitor().post('/login', { username: 'bea', password: PASSWORD })).status).toBe(303)
})

test('the worker drops the last user’s copy as soon as the provider sends someone else back', async () => {
  const { app, provider } = await startWithProvider({ OIDC_SIGNUP: 'true' })
  const ann = await app.setUp('ann')
  await ann.add('Only for Ann')
  const page = await open(ann, '/', { expectedErrors })
  await untilKept(page, 'Only for Ann')

  // This page has no script and names no user, so only the callback can have told the worker.
  await page.goto('/login/oidc?next=/health')
  await enterAs(page, 'bea')
  await page.waitForURL('/health')
  expect(JSON.stringify(await stored(page))).not.toContain('Only for Ann')
  expect(provider.tokenRequests).toHaveLength(1)

  await page.goto('/')
  await expect.poll(async () => (await stored(page)).account?.user.username).toBe('bea')
  await titles(page).toEqual([])
})
