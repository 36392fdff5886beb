import AxeBuilder from '@axe-core/playwright'
import { type Browser, type BrowserContextOptions, chromium, type Page } from 'playwright-core'
import { expect, onTestFinished } from 'vitest'
import { chromiumPath, QUIET_FLAGS, quickChromiumPath } from './chromium'
import type { Client } from './client'

/** A name that is not localhost, and so no secure context, as on a home network. */
export const HOME_HOST = 'tickbox.test'

export const BOTH_WAYS = [
  { way: 'on', javaScriptEnabled: true },
  { way: 'off', javaScriptEnabled: false },
]

const LAUNCH = {
  executablePath: chromiumPath,
  args: [...QUIET_FLAGS, `--host-resolver-rules=MAP ${HOME_HOST} 127.0.0.1`],
}

let browser: Promise<Browser> | undefined

/** One for each worker, and it ends with that worker. */
function sharedBrowser() {
  browser ??= chromium.launch({ ...LAUNCH, executablePath: quickChromiumPath })
  return browser
}

interface Options extends BrowserContextOptions {
  /** Console errors that the story causes on purpose. Any other fails the test. */
  expectedErrors?: RegExp
  /** A folder that keeps the browser's data, for a story in which the browser restarts. */
  profile?: string
}

/** Opens a page in a browser profile of its own, signed in as the client is. */
export async function open(
  client: Client,
  path = '/',
  { expectedErrors, profile, ...options }: Options = {},
) {
  const settings = { baseURL: client.url, locale: 'en-GB', timezoneId: 'UTC', ...options }
  const context = await (profile
    ? chromium.launchPersistentContext(profile, { ...LAUNCH, ...settings })
    : (await sharedBrowser()).newContext(settings))
  context.setDefaultTimeout(10_000)
  await context.addCookies([...client.cookies].map(([name, value]) => ({ name, value, url: client.url })))

  const errors: string[] = []
  context.on('weberror', (error) => errors.push(`${error.error().stack}`))
  context.on('console', (message) => message.type() === 'error' && errors.push(message.text()))
  onTestFinished(async () => {
    const unexpected = errors.filter((error) => !expectedErrors?.test(error))
    await context.close()
    expect(unexpected).toEqual([])
  })

  const page = await context.newPage()
  await page.goto(path)
  // `autofocus` takes effect with the first frame, which can come after the load.
  if (options.javaScriptEnabled !== false) await page.evaluate(() => new Promise(requestAnimationFrame))
  return page
}

export const addField = (page: Page) => page.getByRole('textbox', { name: 'New todo' })

export const tick = (page: Page, name: string) => page.getByRole('checkbox', { name, exact: true })

export const row = (page: Page, title: string) =>
  page.locator('.row').filter({ has: page.getByText(title, { exact: true }) })

/** Waits for the titles of the rows that are not still being sent: `await titles(page).toEqual([…])`. */
export const titles = (page: Page) =>
  expect.poll(() => page.locator('.row:not(:has(.sending)) .title').allTextContents())

/** Waits for the text of the first element that matches. */
export const textOf = (page: Page, selector: string) =>
  expect.poll(() => page.locator(selector).first().textContent())

/** Waits for the accessible name, or else the id, of what has the focus. */
export const focused = (page: Page) =>
  expect.poll(() =>
    page.evaluate(() => document.activeElement?.getAttribute('aria-label') ?? document.activeElement?.id),
  )

export async function add(page: Page, text: string) {
  await addField(page).fill(text)
  await addField(page).press('Enter')
}

/** axe needs JavaScript to run. */
export async function violations(page: Page) {
  const tags = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa', 'best-practice']
  const { violations } = await new AxeBuilder({ page }).setLegacyMode().withTags(tags).analyze()
  return violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html.slice(0, 200)}`))
}

export const pane = (page: Page) => page.getByRole('region', { name: 'Details' })

export const notesField = (page: Page) => pane(page).getByRole('textbox', { name: 'Notes' })

/** Waits for what the pane says about saving. */
export const saveState = (page: Page) => expect.poll(() => page.locator('#save-state').innerText())
