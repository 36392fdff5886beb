import type { Browser } from 'playwright-core'
import { install, newDevice, withBrowser } from '../browser'
import { Link } from '../link'
import { compare, median, print } from '../measure'
import { call, signUp } from '../people'
import { startTickbox } from '../servers'

const TICKS = 5
/** The service worker rests for up to five seconds after a large fetch of its copy. */
const QUIET_AFTER_INSTALL_MS = 5500
const QUIET_AFTER_TICK_MS = 1000

export const bytes = (): Promise<void> => withBrowser(measure)

async function measure(browser: Browser): Promise<void> {
  const [ours, theirs] = await Promise.all([2000, 20].map((count) => kilobytesOfTick(browser, count)))
  const figures = { ours, theirs, unit: ' KB', name: 'with 20', atMost: 1.2 }
  print(compare('Bytes to a device for a tick, with 2,000 todos', figures))
}

/** All that the device receives: the answer, the live stream, and what brings its offline copy up to date. */
async function kilobytesOfTick(browser: Browser, count: number): Promise<number> {
  const tickbox = await startTickbox()
  const [cookie = ''] = await signUp(tickbox, 1)
  const titles = Array.from({ length: count }, (_, index) => `Something to do ${index},Inbox`)
  await call(tickbox, cookie, '/api/import', ['Task,List', ...titles].join('\n'))
  const link = await Link.to(tickbox)
  const page = await newDevice(browser, link.url, cookie)
  await install(page, link.url)
  await link.quietFor(QUIET_AFTER_INSTALL_MS)

  const sizes: number[] = []
  while (sizes.length < TICKS) {
    const before = link.bytesReceived
    const caughtUp = page.context().waitForEvent('requestfinished', (asked) => asked.url().includes('/delta'))
    await Promise.all([page.click('#rows .tick[aria-checked=false]'), caughtUp])
    await link.quietFor(QUIET_AFTER_TICK_MS)
    sizes.push(link.bytesReceived - before)
  }
  await page.context().close()
  await tickbox.stop()
  link.close()
  return median(sizes) / 1024
}
