import { expect, test } from 'vitest'
import { startApp } from '../support/app'
import { open, textOf, titles, violations } from '../support/browser'
import { addAll, numbered } from '../support/todos'

test('on a phone the Logbook grows as it is scrolled, stays live, and offline says what it needs', async () => {
  const app = await startApp()
  const done = numbered(55)
  await addAll(app.me, done, { completed: true })
  done.reverse()
  const viewport = { width: 390, height: 800 }
  const page = await open(app.me, '/lists', { viewport, expectedErrors: /Failed to load resource/ })
  await page.getByRole('link', { name: 'Logbook' }).click()
  await titles(page).toEqual(done.slice(0, 50))
  await page.getByRole('link', { name: 'Todo 6', exact: true }).scrollIntoViewIfNeeded()
  await titles(page).toEqual(done)
  expect(await page.locator('.day').count()).toBe(1)
  expect(await violations(page)).toEqual([])

  await app.me.add({ title: 'Dishes', completed: true })
  await expect.poll(() => page.locator('.row .title').first().textContent()).toBe('Dishes')
  await titles(page).toEqual(['Dishes', ...done])

  await page.waitForFunction(() => navigator.serviceWorker.controller)
  await app.stop()
  await page.reload()
  await textOf(page, 'h1').toBe('This page needs the server')
})
