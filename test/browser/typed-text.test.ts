import { expect, test } from 'vitest'
import { startApp } from '../support/app'
import { open, row, textOf } from '../support/browser'
import { expectedErrors, stored, untilKept } from '../support/offline'
import { startProxy } from '../support/proxy'

test('a title that is being typed in its row is saved when the page is left', async () => {
  const { me } = await startApp()
  await me.add('Milk')
  const page = await open(me)
  await row(page, 'Milk').hover()
  await page.getByRole('link', { name: 'Rename Milk' }).click()
  await page.getByRole('textbox', { name: 'Title' }).fill('Oat milk')
  await page.goto('/today')
  await expect.poll(() => me.titles()).toEqual(['Oat milk'])
})

test('a title that is being typed is kept when the page is left offline, and sent later', async () => {
  const app = await startApp()
  await app.me.add('Milk')
  const link = await startProxy(app)
  const page = await open(link.client, '/', { expectedErrors })
  await untilKept(page, 'Milk')
  await row(page, 'Milk').hover()
  await page.getByRole('link', { name: 'Rename Milk' }).click()
  await page.getByRole('textbox', { name: 'Title' }).fill('Oat milk')
  link.fate = () => 'cut'
  await page.goto('/today')
  await expect.poll(async () => JSON.stringify(await stored(page))).toContain('Oat milk')
  link.fate = () => 'pass'
  await page.goto('/')
  await expect.poll(() => app.me.titles()).toEqual(['Oat milk'])
})

test('half a subtask is there when its todo is opened again, and only there', async () => {
  const { me } = await startApp()
  for (const title of ['Move', 'Paint']) await me.add(title)
  const page = await open(me)
  const field = page.getByRole('textbox', { name: 'New subtask' })
  const show = async (name: string) => {
    await page.locator('#rows').getByRole('link', { name, exact: true }).click()
    await expect.poll(() => page.locator('#field-title').inputValue()).toBe(name)
  }
  await show('Move')
  await field.fill('Book a v')
  await show('Paint')
  expect(await field.inputValue()).toBe('')
  await show('Move')
  await expect.poll(() => field.inputValue()).toBe('Book a v')
})

test('a date that is not understood offline stays in its field', async () => {
  const app = await startApp()
  const { id } = await app.me.add('Milk')
  const link = await startProxy(app)
  const page = await open(link.client, `/todos/${id}`, { expectedErrors })
  await untilKept(page, 'Milk')
  link.fate = () => 'cut'
  await page.locator('.picker summary').first().click()
  const phrase = page.locator('#pane [name=phrase]')
  await phrase.fill('blorp')
  await phrase.press('Enter')
  await textOf(page, '#toast').toContain('blorp')
  expect(await phrase.inputValue()).toBe('blorp')
})
