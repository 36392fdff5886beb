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
