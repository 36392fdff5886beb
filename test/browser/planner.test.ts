import { expect, test } from 'vitest'
import { startApp } from '../support/app'
import { add, addField, open, textOf, tick, titles, violations } from '../support/browser'

test('a user adds on a day of the week and ticks there, and sees what others change', async () => {
  const { me } = await startApp()
  await me.api('PATCH', '/me', { dateOrder: 'dmy' })
  const page = await open(me, '/upcoming?view=week')
  await page.getByRole('link', { name: 'Add a todo on Fri 18 Dec' }).click()
  await expect.poll(() => addField(page).getAttribute('placeholder')).toContain('Fri 18 Dec')
  await add(page, 'Bake')
  await textOf(page, '#day-2026-12-18 .title').toBe('Bake')

  await me.add({ text: 'Stretch every day' })
  await textOf(page, '#day-2026-12-17 .later').toContain('Stretch')
  expect(await violations(page)).toEqual([])
  await tick(page, 'Bake').click()
  await expect
    .poll(() => page.locator('.row .title').allTextContents(), { timeout: 8000 })
    .toEqual(['Stretch'])
})

test('the list’s later occurrences follow their repeat', async () => {
  const { me } = await startApp()
  const page = await open(me, '/upcoming')
  const later = () => expect.poll(() => page.locator('.later').count())
  await add(page, 'Stretch every day for 3 times starting tomorrow')
  await later().toBe(2)
  const [{ id }] = await me.todos()
  await me.api('PATCH', `/todos/${id}`, { repeat: null })
  await later().toBe(0)
})

test('a phone chooses a day from a strip, and nothing scrolls sideways', async () => {
  const { me } = await startApp()
  await me.add({ title: 'Now', dueDate: '2026-12-16' })
  await me.add({ title: 'Then', dueDate: '2026-12-18' })
  const page = await open(me, '/upcoming?view=month', {
    viewport: { width: 320, height: 640 },
    hasTouch: true,
  })
  const shown = () => expect.poll(() => page.locator('.row .title:visible').allTextContents())
  await shown().toEqual(['Now'])
  await page.getByRole('link', { name: /^Fri.*18.*1 todo$/ }).tap()
  await shown().toEqual(['Then'])
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320)
})

test('suggestions are taken by keys or a click, move no row, and leave Enter to add', async () => {
  const { me } = await startApp()
  await me.add({ title: 'Rent', tags: ['money', 'monthly'] })
  await me.add({ title: 'Milk', completed: true })
  const page = await open(me, '/?filter=active')
  const options = () => expect.poll(() => page.getByRole('option').allTextContents())
  const type = async (text: string) => {
    await addField(page).fill(text)
    await options().toEqual(['money', 'monthly'])
  }
  const place = await tick(page, 'Rent').boundingBox()

  await type('Pay #mo')
  expect(await tick(page, 'Rent').boundingBox()).toEqual(place)
  for (const key of ['ArrowDown', 'ArrowDown']) await page.keyboard.press(key)
  expect(await violations(page)).toEqual([])
  await page.keyboard.press('Enter')
  expect(await addField(page).inputValue()).toBe('Pay #monthly ')
  await type('Pay #m')
  await page.keyboard.press('Tab')
  expect(await addField(page).inputValue()).toBe('Pay #money ')
  await type('Pay #mon')
  await page.keyboard.press('Escape')
  await options().toEqual([])
  await type('Pay #mo')
  await page.keyboard.press('Enter')
  await titles(page).toEqual(['Rent', 'Pay'])

  await addField(page).fill('milk')
  await page.getByRole('option', { name: 'Reopen “Milk”' }).click()
  await titles(page).toEqual(['Rent', 'Milk', 'Pay'])
  expect([await addField(page).inputValue(), (await me.todos()).length]).toEqual(['', 3])
})
