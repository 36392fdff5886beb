import { expect, test } from 'vitest'
import { startApp } from '../support/app'
import { add, notesField, open, pane, row, textOf, tick } from '../support/browser'
import { expectedErrors, untilKept } from '../support/offline'
import { startProxy } from '../support/proxy'
import { reread } from '../support/todos'

const viewport = { width: 390, height: 800 }

async function clickOn(page, locator) {
  const { x, y, width, height } = await locator.boundingBox()
  await page.mouse.click(x + width / 2, y + height / 2)
}

test('with no script, notes show once, and no other control drops an edit', async () => {
  const { me } = await startApp()
  const todo = await me.add({ title: 'Rent', notes: 'By **transfer**' })
  const page = await open(me, `/todos/${todo.id}`, { viewport, javaScriptEnabled: false })
  const shown = async () => ({
    field: await notesField(page).evaluate((field) => getComputedStyle(field).opacity === '1'),
    formatted: await page.locator('.notes').isVisible(),
  })
  expect(await shown()).toEqual({ field: false, formatted: true })

  await clickOn(page, page.locator('.notes'))
  await page.keyboard.type(' today')
  for (const control of [
    tick(pane(page), 'Rent'),
    page.locator('#chip-date'),
    page.locator('.leave').first(),
  ])
    await clickOn(page, control)
  expect(await shown()).toEqual({ field: true, formatted: false })
  expect(await page.getByText('Save your changes to go on.').isVisible()).toBe(true)

  await page.getByRole('textbox', { name: 'New subtask' }).fill('Ask Sam')
  await page.keyboard.press('Enter')
  await textOf(page, '.subtask .title').toBe('Ask Sam')
  expect(await reread(me, todo)).toMatchObject({ notes: 'By **transfer** today', completed: false })

  await page.locator('#chip-date').click()
  await page.getByLabel('Type a date').fill('friday')
  await clickOn(page, tick(pane(page), 'Rent'))
  await page.getByRole('link', { name: 'Discard' }).click()
  await page.locator('#editing').waitFor({ state: 'hidden' })
  expect(await reread(me, todo)).toMatchObject({ dueDate: null, completed: false })
})

test('on a phone, details say Offline, and no refusal moves a row', async () => {
  const app = await startApp()
  const milk = await app.me.add('Milk')
  await app.me.add('Rent')
  const link = await startProxy(app)
  const errors = new RegExp(`${expectedErrors.source}|422`)
  const page = await open(link.client, '/', { viewport, expectedErrors: errors })
  await untilKept(page, 'Milk')
  const top = async () => (await row(page, 'Rent').boundingBox()).y
  const before = await top()

  await add(page, 'x'.repeat(1001))
  await textOf(page, '#new-error').toContain('1,000')
  expect(await top()).toBe(before)

  await row(page, 'Milk').locator('.options').click()
  await page.locator('.row-menu').getByText('Rename').click()
  await page.locator('.renaming [name=title]').fill('x'.repeat(1001))
  const whileRenaming = await top()
  await page.keyboard.press('Enter')
  await textOf(page, '.renaming .field-error').toContain('1,000')
  expect(await top()).toBe(whileRenaming)
  await page.keyboard.press('Escape')

  link.fate = () => 'cut'
  await page.getByRole('link', { name: 'Milk', exact: true }).click()
  await notesField(page).fill('Semi-skimmed')
  await notesField(page).blur()
  await textOf(page, '#save-state .saved').toContain('Waiting')
  // A trial click fails if anything covers it.
  await page.locator('#connection p').click({ trial: true })

  await page.locator('.leave').first().click()
  await app.me.api('PATCH', `/todos/${milk.id}`, { notes: 'Whole' })
  link.release()
  await textOf(page, '#unapplied').toContain('Semi-skimmed')
  const milkRow = await row(page, 'Milk').boundingBox()
  await page.locator('#unapplied').getByRole('button', { name: 'Discard' }).click()
  await textOf(page, '#unapplied').toBe('')
  expect((await row(page, 'Milk').boundingBox()).y).toBe(milkRow.y)
})
