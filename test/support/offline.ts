import type { Page } from 'playwright-core'
import { expect } from 'vitest'

/** What the browser logs when a request fails, which these stories cause on purpose. */
export const expectedErrors =
  /Failed to (load resource|fetch)|navigation preload|EventSource|fetching the script|htmx:error/

/** Everything in the worker's store, by key. */
export function stored(page: Page) {
  return page.evaluate(async () => {
    const done = (request) =>
      new Promise((resolve) => request.addEventListener('success', () => resolve(request.result)))
    if ((await indexedDB.databases()).length === 0) return {}
    const database = await done(indexedDB.open('tickbox'))
    const store = database.transaction('state').objectStore('state')
    const [keys, values] = await Promise.all([done(store.getAllKeys()), done(store.getAll())])
    database.close()
    return Object.fromEntries(keys.map((key, index) => [key, values[index]]))
  })
}

export function putStored(page: Page, key: string, value: unknown) {
  return page.evaluate(
    async (entry) => {
      const done = (request) => new Promise((resolve) => request.addEventListener('success', resolve))
      const opening = indexedDB.open('tickbox')
      await done(opening)
      await done(
        opening.result.transaction('state', 'readwrite').objectStore('state').put(entry.value, entry.key),
      )
      opening.result.close()
    },
    { key, value },
  )
}

/** Waits until the worker controls the page and holds a todo with this title. */
export async function untilKept(page: Page, title: string) {
  await expect.poll(() => page.evaluate(() => navigator.serviceWorker.controller !== null)).toBe(true)
  await expect.poll(async () => Object.keys(await stored(page))).toContain('account')
  await expect
    .poll(async () => Object.values(await stored(page)).map((value) => value.title))
    .toContain(title)
}

export const waitingTitles = (page: Page) =>
  expect.poll(() => page.locator('.row', { hasText: 'Waiting' }).locator('.title').allTextContents())

export const sendingTitles = (page: Page) =>
  expect.poll(() => page.locator('.row', { hasText: 'Sending' }).locator('.title').allTextContents())

/** Waits until all that the page shows is the server's. */
export const untilConfirmed = (page: Page) =>
  expect.poll(() => page.locator('body').getAttribute('data-as-of')).not.toMatch(/^offline/)
