import puppeteer, { type Page } from 'puppeteer-core'
import { expect, onTestFinished } from 'vitest'
import type { Client } from './client'
import { firefoxPath } from './programs'

/** For `test.runIf`. `engines.ts` says so when Firefox is missing, and fails in CI. */
export const hasFirefox = firefoxPath !== undefined

const PREFERENCES = {
  // Headless Firefox otherwise has no pointer that can hover.
  'ui.primaryPointerCapabilities': 6,
  'ui.allPointerCapabilities': 6,
  // Puppeteer's own profile turns off updates and telemetry. These are the background requests that it leaves.
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'network.dns.disablePrefetch': true,
  'network.trr.mode': 5,
  'dom.push.connection.enabled': false,
  'browser.region.network.url': '',
  'extensions.systemAddon.update.enabled': false,
  'media.gmp-manager.updateEnabled': false,
}

/**
 * Opens a page in a Firefox of its own, signed in as the client is. Playwright cannot drive a stock Firefox,
 * so this is a Puppeteer page. Starting takes seconds: tell a whole story in one test.
 */
export async function openInFirefox(client: Client, path = '/', preferences = {}): Promise<Page> {
  const browser = await puppeteer.launch({
    browser: 'firefox',
    executablePath: firefoxPath,
    extraPrefsFirefox: { ...PREFERENCES, ...preferences },
    env: { ...process.env, TZ: 'UTC' },
  })
  onTestFinished(() => browser.close())
  const domain = new URL(client.url).hostname
  for (const [name, value] of client.cookies) await browser.setCookie({ name, value, domain })

  const page = await browser.newPage()
  page.setDefaultTimeout(20_000)
  await page.goto(client.url + path)
  return page
}

/** Waits for the text of the first element that matches, in a page of either browser. */
export const textIn = (page: Pick<Page, 'evaluate'>, selector: string) =>
  expect.poll(() => page.evaluate((selector) => document.querySelector(selector)?.textContent, selector))
