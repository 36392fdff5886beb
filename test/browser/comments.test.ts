import { expect, test } from 'vitest'
import { startApp } from '../support/app'
import { open, textOf } from '../support/browser'
import { expectedErrors, untilKept } from '../support/offline'

test('a half-typed comment survives someone else’s, and one is edited where it stands', async () => {
  const { me } = await startApp()
  const path = `/todos/${(await me.add('Boiler')).id}`
  const page = await open(me, path)
  const field = page.getByRole('textbox', { name: 'Write a comment' })
  await field.fill('They only do')
  await me.created(`${path}/comments`, { text: 'Any news?' })
  await textOf(page, '#activity').toContain('Any news?')
  await page.keyboard.type(' **mornings**')
  await page.keyboard.press('Control+Enter')
  await textOf(page, '#activity').toContain('They only do mornings')
  expect(await field.inputValue()).toBe('')

  const first = page.locator('.comment').first()
  await first.locator('summary').click()
  await first.getByRole('textbox').fill('Any luck?')
  await me.api('PATCH', path, { title: 'Old boiler' })
  await textOf(page, '#activity').toContain('Old boiler')
  await first.getByRole('button', { name: 'Save' }).click()
  await expect.poll(() => first.locator('.notes').textContent()).toBe('Any luck?')
  expect(await first.getByRole('textbox').isVisible()).toBe(false)
})

test('comments are read and written offline, and a new one arrives once', async () => {
  const app = await startApp()
  const path = `/todos/${(await app.me.add('Boiler')).id}`
  await app.me.created(`${path}/comments`, { text: 'Any news?' })
  const page = await open(app.me, '/', { expectedErrors })
  await untilKept(page, 'Boiler')
  await app.stop()

  await page.goto(path)
  await textOf(page, '#pane').toContain('Any news?')
  await page.getByRole('textbox', { name: 'Write a comment' }).fill('Booked')
  await page.getByRole('button', { name: 'Comment', exact: true }).click()
  await expect.poll(() => page.locator('.comment').last().textContent()).toMatch(/Waiting.*Booked/)

  await app.start()
  await page.reload()
  await expect
    .poll(async () => (await app.me.api('GET', `${path}/comments`)).json.map(({ text }) => text))
    .toEqual(['Any news?', 'Booked'])
})
