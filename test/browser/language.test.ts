import { expect, test } from 'vitest'
import { startApp } from '../support/app'
import { open, textOf, titles } from '../support/browser'
import { expectedErrors, stored, untilKept } from '../support/offline'

test('German, chosen on another device, reaches an open page and is shown and read with the server gone', async () => {
  const app = await startApp()
  await app.me.add({ title: 'Zahnarzt', dueDate: '2020-03-05' })
  const page = await open(app.me, '/today', { expectedErrors })
  await untilKept(page, 'Zahnarzt')

  await app.me.api('PATCH', '/me', { language: 'de' })
  await textOf(page, 'h1').toBe('Heute')
  await expect.poll(() => page.locator('html').getAttribute('lang')).toBe('de')
  const keptLanguage = async () => (await (await caches.match('/assets/messages'))?.json())?.tag
  await expect.poll(() => page.evaluate(keptLanguage)).toBe('de')
  await expect.poll(async () => (await stored(page)).account.user.language).toBe('de')

  await app.stop()
  await page.goto('/today')
  await titles(page).toEqual(['Zahnarzt'])
  await textOf(page, 'h1').toBe('Heute')
  await textOf(page, '.row').toContain('5. März 2020')

  const field = page.locator('#new-todo')
  await field.fill('Gießen alle 3 Tage')
  await field.press('Enter')
  await titles(page).toEqual(['Zahnarzt', 'Gießen'])
  await app.start()
  const watering = { title: 'Gießen', repeat: 'FREQ=DAILY;INTERVAL=3' }
  await expect.poll(() => app.me.todos()).toContainEqual(expect.objectContaining(watering))
})
