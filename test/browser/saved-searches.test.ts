import { expect, test } from 'vitest'
import { startApp } from '../support/app'
import { BOTH_WAYS, open, textOf, titles } from '../support/browser'
import { expectedErrors, untilKept } from '../support/offline'

test.each(BOTH_WAYS)('a user filters, saves and updates a search, with script $way', async (way) => {
  const { javaScriptEnabled } = way
  const app = await startApp()
  for (const text of ['Fix gate today p1', 'Pay rent p1', 'Fix shelf today']) await app.me.add({ text })
  const page = await open(app.me, '/search', { javaScriptEnabled, expectedErrors })
  const press = (name: string) => page.getByRole('button', { name, exact: true }).click()
  const unfold = () => page.locator('summary', { hasText: 'Filters' }).click()
  const type = async (words: string) => {
    await page.getByRole('searchbox').fill(words)
    if (!javaScriptEnabled) await page.keyboard.press('Enter')
  }

  await type('t')
  await titles(page).toEqual(['Fix gate', 'Pay rent'])
  await unfold()
  await page.getByLabel('Priority').selectOption('High')
  await press('Apply')
  await textOf(page, 'summary .count').toBe('1')
  await type('fix')
  await titles(page).toEqual(['Fix gate'])

  await press('Save search')
  await page.getByLabel('Name', { exact: true }).fill('Repairs')
  await press('Save')
  await textOf(page, '.sidebar [aria-current] bdi').toBe('Repairs')
  await titles(page).toEqual(['Fix gate'])
  await unfold()
  await page.getByLabel('Priority').selectOption('Any')
  await press('Update saved search')
  await titles(page).toEqual(['Fix gate', 'Fix shelf'])
  expect((await app.me.api('GET', '/searches')).json).toMatchObject([{ query: 'q=fix' }])
  if (!javaScriptEnabled) return

  await app.me.add('Fix tap')
  await untilKept(page, 'Fix tap')
  await app.stop()
  await page.reload()
  await textOf(page, 'h1').toBe('Repairs')
  await titles(page).toEqual(['Fix gate', 'Fix shelf', 'Fix tap'])
})
