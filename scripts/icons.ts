import { readFileSync } from 'node:fs'
import { chromium } from 'playwright-core'
import { packagePath } from '@/package-root'
import { chromiumPath, QUIET_FLAGS } from '../test/support/chromium'

// Draws the PNG icons from public/icon.svg. Run it after changing that file.

const rounded = readFileSync(packagePath('public/icon.svg'), 'utf8')
/** Phones cut their own shape out of these, and the tick already lies within the part that they keep. */
const square = rounded.replace(/ rx="\d+"/, '')

const ICONS = {
  192: [rounded, 192],
  512: [rounded, 512],
  maskable: [square, 512],
  apple: [square, 180],
} as const

const browser = await chromium.launch({ executablePath: chromiumPath, args: QUIET_FLAGS })
for (const [name, [svg, size]] of Object.entries(ICONS)) {
  const page = await browser.newPage({ viewport: { width: size, height: size } })
  await page.setContent(`<body style="margin: 0; display: grid">${svg}</body>`)
  await page.screenshot({ path: packagePath(`public/icon-${name}.png`), omitBackground: true })
}
await browser.close()
