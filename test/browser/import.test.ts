import { readFile } from 'node:fs/promises'
import type { Page } from 'playwright-core'
import { expect, test } from 'vitest'
import { startApp } from '../support/app'
import { BOTH_WAYS, open, textOf, titles, violations } from '../support/browser'
import { numbered } from '../transfer/requests'

const SHEET = 'Task,Due,List,Colour,Done\nPay rent,03/04/2027,Home,red,no\nCall Mum,,Home,,yes\n'

const press = (page: Page, name: string) => page.getByRole('button', { name, exact: true }).click()

async function choose(page: Page, text: string) {
  const file = { name: 'todos.csv', mimeType: 'text/csv', buffer: Buffer.from(text) }
  await page.getByLabel('File to import').setInputFiles(file)
  await press(page, 'Preview import')
}

test.each(BOTH_WAYS)(
  'I answer, preview, import, export and undo, with JavaScript $way',
  async ({ javaScriptEnabled }) => {
    const { me } = await startApp()
    const page = await open(me, '/settings', { javaScriptEnabled })
    const isAt = async (heading: string) => {
      await textOf(page, 'h1').toBe(heading)
      if (javaScriptEnabled) expect(await violations(page)).toEqual([])
    }
    await isAt('Settings')
    await choose(page, SHEET)
    await isAt('One question first')
    await page.getByLabel('Date order').selectOption('mdy')
    await press(page, 'Continue')
    await isAt('Import preview')
    await textOf(page, '.facts').toContain('4 Mar')
    await page.getByLabel('Date order').selectOption('dmy')
    await press(page, 'Update preview')
    await textOf(page, '.facts').toContain('3 Apr')
    await press(page, 'Import 2 todos')
    await isAt('Import finished')
    await page.getByRole('link', { name: 'Show todos' }).click()
    await titles(page).toContain('Pay rent')

    await page.goto('/settings')
    await page.getByLabel('Format').selectOption('todotxt')
    const [download] = await Promise.all([page.waitForEvent('download'), press(page, 'Export')])
    expect(download.suggestedFilename()).toBe('tickbox-2026-12-16.txt')
    expect(await readFile(await download.path(), 'utf8')).toContain('Pay rent +Home due:2027-04-03')

    await page.getByRole('link', { name: 'Recent imports' }).click()
    await isAt('Import')
    await press(page, 'Undo todos.csv')
    await isAt('Import undone')
    expect(await me.todos()).toEqual([])
  },
)

test.each(BOTH_WAYS)(
  'a long import leads to its result by itself, with JavaScript $way',
  async ({ javaScriptEnabled }) => {
    const { me } = await startApp()
    const page = await open(me, '/settings', { javaScriptEnabled })
    page.setDefaultTimeout(40_000)
    await choose(page, numbered(10_000))
    await press(page, 'Import 10,000 todos')
    await page.getByRole('heading', { name: 'Import finished' }).waitFor()
    expect(await page.locator('#progress').count()).toBe(0)
  },
)

test('a chosen file outlasts a live update, and its preview can be cancelled', async () => {
  const { me } = await startApp()
  const page = await open(me, '/settings')
  await page
    .getByLabel('File to import')
    .setInputFiles({ name: 'a.txt', mimeType: 'text/plain', buffer: Buffer.from('Milk') })
  await me.addList('Garden')
  await page.getByRole('link', { name: 'Garden' }).waitFor()
  await press(page, 'Preview import')
  await press(page, 'Cancel')
  await textOf(page, '#toast').toBe('Nothing was imported')
  expect(await me.todos()).toEqual([])
})
