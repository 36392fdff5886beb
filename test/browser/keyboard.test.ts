import { expect, test } from 'vitest'
import { startApp } from '../support/app'
import { focused, open, textOf, tick, titles, violations } from '../support/browser'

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

test('arrows step, Enter opens, the row keys work on the open todo, Ctrl+Z undoes and Escape leaves', async () => {
  const { me, page } = await openThree()
  const press = async (...keys: string[]) => {
    for (const key of keys) await page.keyboard.press(key)
  }
  await press('Escape', 'ArrowDown', 'ArrowDown', 'ArrowDown', 'ArrowUp', 'Enter')
  await focused(page).toBe('Details')
  await press('x')
  await expect.poll(() => me.titles('filter=completed')).toEqual(['Two'])
  await page.getByRole('button', { name: 'Undo' }).waitFor()
  await press('n', 'ControlOrMeta+z')
  expect(await page.getByRole('button', { name: 'Undo' }).isVisible()).toBe(true)
  await press('Escape', 'ControlOrMeta+z')
  await expect.poll(() => me.titles('filter=completed')).toEqual([])

  await press('e', '!', 'Escape')
  await titles(page).toEqual(['One', 'Two!', 'Three'])
  await press('d')
  await page.locator('#picker-date[open]').waitFor()
  await press('Escape')
  expect(await page.locator('#pane').count()).toBe(1)
  await press('Escape')
  await focused(page).toBe('Two!')
  expect(await page.locator('#pane').count()).toBe(0)

  await press('Enter')
  await focused(page).toBe('Details')
  await press('Delete')
  await titles(page).toEqual(['One', 'Three'])
})

test.for([0, 200])('a double click on a title renames it, with %i ms for each press', async (delay) => {
  const { me, page } = await openThree()
  await page.getByRole('link', { name: 'Two', exact: true }).dblclick({ delay })
  await page.locator('.renaming [name=title]:focus').waitFor()
  await page.keyboard.type('!')
  await page.keyboard.press('Enter')
  await expect.poll(() => me.titles()).toEqual(['One', 'Two!', 'Three'])
})
