import { expect } from 'vitest'
import { open } from './browser'
import type { Client } from './client'
import { hasFirefox, openInFirefox } from './firefox'
import { expectedErrors } from './offline'
import { hasWebKit, openInWebKit } from './webkit'

const OPENERS = {
  Chromium: (client: Client, path: string) => open(client, path, { expectedErrors }),
  Firefox:
    hasFirefox &&
    (async (client: Client, path: string) => {
      const page = await openInFirefox(client, path)
      await page.setViewport({ width: 1280, height: 720 })
      return page
    }),
  WebKit: hasWebKit && openInWebKit,
}

const missing = Object.keys(OPENERS).filter((engine) => !OPENERS[engine])
if (missing.length > 0) {
  if (process.env.CI)
    throw new Error(`In CI the stories may not be skipped, and these are missing: ${missing}.`)
  console.warn(`SKIPPED: the stories in ${missing.join(' and ')}, which could not be found.`)
}

export const ENGINES = Object.keys(OPENERS).filter((engine) => OPENERS[engine])

/** A tab in any of the three engines. Their drivers differ, so it works by selectors, real clicks and real keys. */
export async function openIn(engine: string, client: Client, path = '/') {
  const page = await OPENERS[engine](client, path)
  const centreOf = (selector: string) =>
    page.evaluate((selector) => {
      const box = [...document.querySelectorAll(selector)]
        .map((found) => found.getBoundingClientRect())
        .find(({ width }) => width > 0)
      return box ? [box.x + box.width / 2, box.y + box.height / 2] : null
    }, selector)

  return {
    evaluate: (script, argument = null) => page.evaluate(script, argument),
    goto: (path: string) => page.goto(client.url + path),
    type: (text: string) => page.keyboard.type(text),
    press: (key: string) => page.keyboard.press(key),
    centreOf,
    clickAt: ([x, y]: number[]) => page.mouse.click(x, y),
    /** It must be on the screen, as nothing is scrolled. */
    async click(selector: string) {
      await expect.poll(() => centreOf(selector), { message: selector }).not.toBeNull()
      await this.clickAt(await centreOf(selector))
    },
    /** Waits for the texts of all that matches and is shown. */
    texts: (selector: string) =>
      expect.poll(() =>
        page.evaluate(
          (selector) =>
            [...document.querySelectorAll(selector)]
              .filter((found) => found.checkVisibility())
              .map(({ textContent }) => textContent),
          selector,
        ),
      ),
    /** Waits for what a script returns. */
    until: (script, argument = null) => expect.poll(() => page.evaluate(script, argument)),
  }
}
