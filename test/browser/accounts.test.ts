import type { Page } from 'playwright-core'
import { describe, expect, test } from 'vitest'
import { PASSWORD, startApp } from '../support/app'
import { add, BOTH_WAYS, HOME_HOST, open, textOf, titles } from '../support/browser'
import { Client } from '../support/client'

async function enter(page: Page, username: string, password = PASSWORD) {
  await page.getByLabel('Username').fill(username)
  await page.getByLabel('Password').fill(password)
  await page.getByLabel('Password').press('Enter')
}

describe.for(BOTH_WAYS)('with JavaScript $way', ({ javaScriptEnabled }) => {
  test('a local user sets up an account, and invites someone on a plain-HTTP home network', async () => {
    const app = await startApp()
    const list = await app.me.addList('Home')
    const hers = await open(app.me, `/lists/${list.id}`, { javaScriptEnabled })
    await hers.getByRole('link', { name: 'Share' }).click()
    await hers.getByRole('link', { name: 'Set up an account' }).click()
    await enter(hers, 'Ana')
    await hers.getByRole('link', { name: 'Home' }).click()
    await hers.getByRole('link', { name: 'Share' }).click()
    await hers.getByRole('button', { name: 'Create invite link' }).click()
    const invite = new URL(await hers.getByLabel('Invite link').inputValue())

    const his = await open(new Client(`http://${HOME_HOST}:${app.port}`), invite.pathname, {
      javaScriptEnabled,
    })
    await enter(his, 'ben')
    await textOf(his, 'h1').toBe('Home')
    await add(his, 'From the sofa')
    await titles(his).toEqual(['From the sofa'])

    await hers.goto(`/lists/${list.id}/share`)
    await hers.getByRole('button', { name: 'Make viewer' }).click()
    await textOf(hers, '#toast p').toBe('ben is now a viewer')
    if (!javaScriptEnabled) await his.reload()
    await textOf(his, 'header p').toContain('View only')
  })

  test('signing in returns to the page asked for, and after signing out Back shows nothing private', async () => {
    const app = await startApp()
    await app.me.add('A secret today')
    await app.setUp('ana')
    const page = await open(app.visitor(), '/?filter=active', {
      javaScriptEnabled,
      expectedErrors: /422|401/,
    })
    await enter(page, 'ana', 'not her password')
    await textOf(page, '[role=alert]').toContain('do not match')
    await enter(page, 'ANA')
    await titles(page).toEqual(['A secret today'])
    expect(page.url()).toContain('filter=active')

    await page.getByRole('link', { name: 'Settings' }).click()
    await page.getByRole('button', { name: 'Sign out' }).click()
    await textOf(page, 'h1').toBe('Sign in')
    await page.goBack()
    await page.goBack()
    await textOf(page, 'h1').toBe('Sign in')
    expect(await page.content()).not.toContain('secret')
  })

  test('a user creates a token, sees it once and revokes it', async () => {
    const app = await startApp()
    const page = await open(await app.setUp(), '/settings', { javaScriptEnabled })
    await page.getByRole('link', { name: 'API tokens' }).click()
    await page.getByRole('textbox', { name: 'Name' }).fill('Fridge')
    await page.getByRole('button', { name: 'Create token' }).click()
    const script = app.visitor({ 'X-API-Key': await page.getByLabel('Your new token').inputValue() })
    expect((await script.api('GET', '/me')).status).toBe(200)
    expect(await page.getByRole('textbox', { name: 'Name' }).inputValue()).toBe('')
    if (javaScriptEnabled) {
      await page.getByRole('button', { name: 'Copy' }).click()
      await textOf(page, '#secret button').toBe('Copied')
    }

    await page.getByRole('button', { name: 'Revoke Fridge' }).click()
    await textOf(page, '#toast p').toBe('It no longer has access')
    expect((await script.api('GET', '/me')).status).toBe(401)
  })
})
