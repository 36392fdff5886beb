import { type Browser, chromium, type Page } from 'playwright-core'
import { QUIET_FLAGS, quickChromiumPath } from '../test/support/chromium'

// Code that runs in a page is text, because this program is compiled without the browser's types.

/** When the page first showed anything, from the start of its navigation. It must have had rows by then. */
export const FIRST_PAINT = `new Promise((resolve) => new PerformanceObserver((list) => {
  const [paint] = list.getEntriesByName('first-contentful-paint')
  if (paint) resolve(document.querySelector('.row') ? paint.startTime : NaN)
}).observe({ type: 'paint', buffered: true }))`

export async function withBrowser(use: (browser: Browser) => Promise<void>): Promise<void> {
  if (!quickChromiumPath) return console.error('Chromium was not found, so a part was left out.')
  const browser = await chromium.launch({ executablePath: quickChromiumPath, args: QUIET_FLAGS })
  await use(browser).finally(() => browser.close())
}

/** A blank tab on a new device, which is signed in at this address. */
export async function newDevice(browser: Browser, url: string, cookie: string): Promise<Page> {
  const context = await browser.newContext()
  const [name = '', value = ''] = cookie.split('=')
  await context.addCookies([{ name, value, url: new URL(url).origin }])
  return context.newPage()
}

/** Opens the app, and resolves once its service worker has fetched the offline copy. */
export async function install(page: Page, url: string): Promise<void> {
  const copied = page.context().waitForEvent('requestfinished', (request) => request.url().includes('/fill'))
  await Promise.all([page.goto(url), copied])
}
