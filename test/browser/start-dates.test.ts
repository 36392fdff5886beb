import { expect, test } from 'vitest'
import { startApp } from '../support/app'
import { BOTH_WAYS, open, pane, tick } from '../support/browser'

test.for(BOTH_WAYS)(
  'with JavaScript $way, a user puts a todo off and finds it under Later',
  async ({ javaScriptEnabled }) => {
    const { me } = await startApp()
    const { id } = await me.add({ title: 'Prune' })
    await me.add({ title: 'Sow', startDate: '2026-12-20' })
    const page = await open(me, `/todos/${id}?from=/`, { javaScriptEnabled })
    await pane(page).locator('#chip-date').click()
    await page.getByLabel('Start date').fill('2026-12-18')
    await page.locator('#edit-date').getByRole('button', { name: 'Save' }).click()
    const later = page.locator('#later')
    await expect.poll(() => later.locator('.title').allTextContents()).toContain('Prune')
    expect(await tick(later, 'Prune').isVisible()).toBe(false)

    await later.locator('summary').click()
    await tick(later, 'Sow').click()
    await expect.poll(() => later.locator('.title').allTextContents()).not.toContain('Sow')
  },
)
