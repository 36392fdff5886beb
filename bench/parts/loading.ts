import { gzipSync } from 'node:zlib'
import type { Browser, Page } from 'playwright-core'
import { FIRST_PAINT, newDevice, withBrowser } from '../browser'
import { copyOf, startBareWith } from '../copies'
import { alternate, compare, print } from '../measure'
import { call, signUp, withList } from '../people'
import { startTickbox } from '../servers'

const ROUNDS = 5

const SLOW_LINK = {
  offline: false,
  latency: 150,
  downloadThroughput: 1_600_000 / 8,
  uploadThroughput: 750_000 / 8,
}

const CHECKED_IN_NEXT_FRAME = `new Promise((resolve) => {
  const tick = document.querySelector('.tick')
  tick.click()
  requestAnimationFrame(() => resolve(tick.ariaChecked === 'true'))
})`

async function coldPage(browser: Browser, url: string, cookie: string): Promise<Page> {
  const page = await newDevice(browser, url, cookie)
  const devtools = await page.context().newCDPSession(page)
  await devtools.send('Network.enable')
  await devtools.send('Network.emulateNetworkConditions', SLOW_LINK)
  await page.goto(url)
  return page
}

export const loading = (): Promise<void> => withBrowser(measure)

async function measure(browser: Browser): Promise<void> {
  const tickbox = await startTickbox()
  const [cookie = ''] = await signUp(tickbox, 1)
  const { listId } = await withList(tickbox, cookie, 50)
  const path = `/lists/${listId}`

  const html = (await call(tickbox, cookie, path)).replace(/<script.*?<\/script>/, '')
  const style = /\/assets\/[\w-]+\.css/.exec(html)?.[0] ?? ''
  const files = await startBareWith({
    [path]: {
      body: gzipSync(html),
      headers: { 'Content-Type': 'text/html; charset=utf-8', 'Content-Encoding': 'gzip' },
    },
    [style]: await copyOf(tickbox, style, { 'Accept-Encoding': 'br' }),
  })

  const [ours, theirs] = await alternate(
    [tickbox, files].map(({ url }) => async () => {
      const page = await coldPage(browser, url + path, cookie)
      return page.evaluate<number>(FIRST_PAINT).finally(() => page.context().close())
    }),
    ROUNDS,
  )
  print(
    compare('Cold load at 1.6 Mbit/s and 150 ms, until todos show', {
      ours,
      theirs,
      name: 'static files',
      atMost: 1.3,
      unit: ' ms',
    }),
  )

  const page = await coldPage(browser, tickbox.url + path, cookie)
  await page.waitForSelector('[data-htmx-powered]', { state: 'attached' })
  const met = await page.evaluate<boolean>(CHECKED_IN_NEXT_FRAME)
  print({
    work: 'A tick on that link shows',
    ours: met ? 'in the next frame' : 'later',
    against: '',
    result: '',
    target: 'next frame',
    met,
  })
  await page.context().close()
  await Promise.all([tickbox.stop(), files.stop()])
}
