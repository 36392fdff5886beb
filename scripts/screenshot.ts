import { type BrowserContextOptions, chromium, type Page } from 'playwright-core'
import { packagePath } from '@/package-root'
import { chromiumPath, QUIET_FLAGS } from '../test/support/chromium'
import { PASSWORD, startDemo } from './demo/household'

// Takes the README's pictures from the demo. Build first.

/** A Thursday morning, so that the pictures change only when the app does. */
const NOW = new Date(2026, 11, 17, 10)

const demo = await startDemo('0', () => NOW)
const browser = await chromium.launch({ executablePath: chromiumPath, args: QUIET_FLAGS })

async function openToday(device: BrowserContextOptions): Promise<Page> {
  const page = await browser.newPage({
    ...device,
    baseURL: demo.url,
    locale: 'en-GB',
    serviceWorkers: 'block',
  })
  await page.clock.setFixedTime(NOW)
  await page.request.post('/login', { form: { username: 'alex', password: PASSWORD } })
  await page.goto('/today')
  return page
}

try {
  const desktop = await openToday({ viewport: { width: 1280, height: 780 } })
  await desktop.getByRole('link', { name: 'Choose a worktop', exact: true }).click()
  await desktop.getByText('The quote is in').waitFor()
  await desktop.screenshot({ path: packagePath('docs/screenshot.png'), animations: 'disabled' })

  const phone = await openToday({
    viewport: { width: 390, height: 780 },
    colorScheme: 'dark',
    isMobile: true,
    hasTouch: true,
  })
  await phone.screenshot({ path: packagePath('docs/screenshot-phone.png'), animations: 'disabled' })
} finally {
  await browser.close()
  await demo.stop()
}
