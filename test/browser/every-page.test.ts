import type { Page } from 'playwright-core'
import { expect, test } from 'vitest'
import { open, tick, violations } from '../support/browser'
import { furnishedApp } from '../support/furnished'

const SCREENS = [
  { name: 'a light desktop', colorScheme: 'light', viewport: { width: 1280, height: 800 } },
  { name: 'a dark 320 px phone', colorScheme: 'dark', viewport: { width: 320, height: 700 }, hasTouch: true },
] as const

async function faults(page: Page) {
  const scrollsSideways = await page.evaluate(() => document.documentElement.scrollWidth > innerWidth)
  const found = [...(await violations(page)), ...(scrollsSideways ? ['scrolls sideways'] : [])]
  return found.map((fault) => `${new URL(page.url()).pathname} ${fault}`)
}

test.for(SCREENS)(
  'every page passes axe and fits $name',
  { timeout: 180_000 },
  async ({ name: _name, ...screen }) => {
    const { app, me, list, pages, visitorPages } = await furnishedApp()
    const found: string[] = []
    const page = await open(me, list, screen)
    await page.getByRole('link', { name: 'Options for Bins out' }).click()
    await page.getByRole('button', { name: 'Move up' }).click()
    await page.getByRole('dialog').getByText('Move to').click()
    found.push(...(await faults(page)))
    await page.keyboard.press('Escape')
    await page.getByRole('textbox', { name: 'New todo' }).fill('Call friday p1 #home')
    await page.locator('.chip').first().waitFor()
    await page.evaluate(() => scrollTo(0, 0))
    await tick(page, 'Bins out').hover()
    found.push(...(await faults(page)))

    const visitor = await open(app.visitor(), '/login', { ...screen, expectedErrors: /404/ })
    for (const path of [...pages, ...visitorPages]) {
      const shown = pages.includes(path) ? page : visitor
      await shown.goto(path)
      found.push(...(await faults(shown)))
    }
    expect(found).toEqual([])
  },
)
