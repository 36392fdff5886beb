import { expect, test } from 'vitest'
import { open } from '../support/browser'
import { furnishedApp } from '../support/furnished'
import { MIRRORED } from '../support/pseudo-language'

/** Runs in the browser. Taking a page's place is many times quicker than loading it, and its layout is the same. */
function faultsOf(html: string) {
  const { documentElement: root } = document
  const shown = new DOMParser().parseFromString(html, 'text/html')
  for (const image of shown.images) image.removeAttribute('src')
  root.lang = shown.documentElement.lang
  root.dir = shown.dir
  document.body.replaceWith(shown.body)

  const faults: string[] = []
  if (root.scrollWidth > root.clientWidth) faults.push('scrolls sideways')
  for (const menu of document.querySelectorAll('details')) menu.open = true
  if (root.scrollWidth > root.clientWidth) faults.push('scrolls sideways with its menus open')
  for (const box of document.querySelectorAll('#pane, .sheet, .pop > div, .btn, h1')) {
    if (box.scrollWidth > box.clientWidth + 1) faults.push(`overflows at ${box.textContent?.slice(0, 40)}`)
  }
  return faults
}

test('every page and its menus fit 320 px in German, in Ukrainian and from right to left', async () => {
  const { app, me, pages, visitorPages } = await furnishedApp({ languages: [MIRRORED] })
  // This page has the stylesheet and no script.
  const page = await open(app.visitor(), '/login', { viewport: { width: 320, height: 700 }, hasTouch: true })
  const found: string[] = []
  for (const language of ['de', 'uk', MIRRORED.tag]) {
    await me.api('PATCH', '/me', { language })
    const visitor = app.visitor({ 'Accept-Language': language })
    for (const path of [...pages, ...visitorPages]) {
      const { text } = await (pages.includes(path) ? me : visitor).get(path)
      expect(text, path).toContain(`<html lang="${language}"`)
      const faults = await page.evaluate(faultsOf, text)
      found.push(...faults.map((fault) => `${language} ${path} ${fault}`))
    }
  }
  expect(found).toEqual([])
})
