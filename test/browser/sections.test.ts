import { expect, test } from 'vitest'
import { startApp } from '../support/app'
import { addField, open, titles } from '../support/browser'

test('a todo is added into a section, shows there on another screen, and folds away with it', async () => {
  const { me } = await startApp()
  const chores = await me.created('/lists/inbox/sections', { name: 'Chores' })
  const repairs = await me.created('/lists/inbox/sections', { name: 'Repairs' })
  await me.add({ title: 'Gate', sectionId: repairs.id })
  const [page, other] = [await open(me, '/'), await open(me, '/')]

  await page.getByRole('link', { name: 'Add to Chores' }).click()
  await expect.poll(() => addField(page).getAttribute('placeholder')).toBe('Add to Chores')
  await addField(page).fill('Mop')
  await addField(page).press('Enter')
  await titles(other).toEqual(['Mop', 'Gate'])
  expect(await other.locator(`#section-${chores.id} + .row`).count()).toBe(1)

  await other.getByRole('button', { name: 'Repairs', exact: true }).click()
  await titles(other).toEqual(['Mop'])
  await titles(page).toEqual(['Mop'])
})
