import { expect, test } from 'vitest'
import { startApp } from '../support/app'
import { focused, open, row, textOf, tick, titles, violations } from '../support/browser'

async function openThree(options = {}) {
  const { me } = await startApp()
  for (const title of ['One', 'Two', 'Three']) await me.add(title)
  return { me, page: await open(me, '/', options) }
}

test('a user works through a list with the keyboard alone', async () => {
  const { page } = await openThree()
  const press = async (...keys: string[]) => {
    for (const key of keys) await page.keyboard.press(key)
  }
  await focused(page).toBe('New todo')
  await press('Escape', 'j', 'j', 'j', 'k')
  await focused(page).toBe('Two')
  await press('Alt+ArrowUp')
  await titles(page).toEqual(['Two', 'One', 'Three'])
  await press('e')
  await focused(page).toBe('Title')
  await press('!', 'Enter')
  await focused(page).toBe('Two!')
  await press('Delete')
  await focused(page).toBe('One')
  await press('u')
  await titles(page).toEqual(['Two!', 'One', 'Three'])
  await press('x')
  await textOf(page, '[role=status]').toContain('Completed “One”')
  await focused(page).toBe('One')
  await press('j')
  await focused(page).toBe('Three')

  await press('g', 't')
  await textOf(page, 'h1').toBe('Today')
  await press('?')
  await page.getByRole('dialog', { name: 'Keyboard shortcuts' }).waitFor()
  expect(await violations(page)).toEqual([])
  await press('Escape', 'n')
  await focused(page).toBe('New todo')
  await press('Escape', '/')
  await focused(page).toBe('Search')
})

test('the shortcuts can be switched off', async () => {
  const { me, page } = await openThree()
  await me.api('PATCH', '/me', { shortcuts: false })
  await page.reload()
  await tick(page, 'One').focus()
  await page.keyboard.press('j')
  await focused(page).toBe('One')
})

const middle = async (locator) => {
  const { x, y, width, height } = await locator.boundingBox()
  return { x: x + width / 2, y: y + height / 2 }
}

test('a user drags a todo with the mouse', async () => {
  const { me, page } = await openThree()
  const from = await middle(page.getByRole('link', { name: 'Options for One' }))
  const to = await middle(row(page, 'Three'))
  await page.mouse.move(from.x, from.y)
  await page.mouse.down()
  await page.mouse.move(from.x, to.y, { steps: 5 })
  await page.mouse.up()
  await expect.poll(() => me.titles()).toEqual(['Two', 'Three', 'One'])
  await titles(page).toEqual(['Two', 'Three', 'One'])
  expect(await page.locator('.panel').count()).toBe(0)
})

test('a user drags a todo with a finger, and deletes one with two taps', async () => {
  const { me, page } = await openThree({
    hasTouch: true,
    isMobile: true,
    viewport: { width: 390, height: 800 },
  })
  const from = await middle(page.getByRole('link', { name: 'Options for Three' }))
  const to = await middle(row(page, 'One'))
  const input = await page.context().newCDPSession(page)
  await input.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: [from] })
  for (const y of [from.y - 30, to.y])
    await input.send('Input.dispatchTouchEvent', { type: 'touchMove', touchPoints: [{ x: from.x, y }] })
  await input.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] })
  await expect.poll(() => me.titles()).toEqual(['Three', 'One', 'Two'])
  await page.getByRole('button', { name: 'Undo' }).waitFor()

  await page.getByRole('link', { name: 'Options for One' }).tap()
  await page.getByRole('button', { name: 'Delete One' }).tap()
  await titles(page).toEqual(['Three', 'Two'])
})
