import { mkdtemp, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { chromium } from 'playwright-core'
import { readConfig } from '@/config'
import { packagePath } from '@/package-root'
import { startServer } from '@/server'
import { chromiumPath, QUIET_FLAGS } from '../test/support/chromium'

// Takes the README's picture from the running app. Build first.

const HOME = [
  'Renew the car insurance 2026-12-15 p1 #money',
  'Take the bins out every wednesday 7pm',
  'Plan the holiday dinner saturday p2',
  'Return library books #errands',
  'Pay rent every month on the 1st #money',
  'Fix the wobbly shelf',
  'Water the plants',
]
const OTHERS = {
  Work: ['Send the invoice friday', 'Book the train'],
  Groceries: ['Oat milk', 'Lemons', 'Rice'],
}

const folder = await mkdtemp(join(tmpdir(), 'tickbox-'))
const config = readConfig({ PORT: '0', LOG_LEVEL: 'silent', DATABASE_URL: join(folder, 'tickbox.db') })
const { port, stop } = await startServer(config, { clock: () => new Date('2026-12-16T10:00:00Z') })
const url = `http://localhost:${port}`

async function create(path: string, body: object): Promise<string> {
  const answer = await fetch(`${url}/api${path}`, { method: 'POST', body: JSON.stringify(body) })
  return JSON.parse(await answer.text()).id
}

const home = await create('/lists', { name: 'Home' })
for (const text of HOME) {
  const parentId = await create('/todos', { text, listId: home })
  const subtasks = text.startsWith('Plan') ? ['Invite everyone', 'Choose a menu', 'Buy candles'] : []
  for (const title of subtasks) await create('/todos', { title, parentId, completed: title === subtasks[0] })
}
for (const [name, texts] of Object.entries(OTHERS)) {
  const listId = await create('/lists', { name })
  for (const text of texts) await create('/todos', { text, listId })
}

const browser = await chromium.launch({ executablePath: chromiumPath, args: QUIET_FLAGS })
const page = await browser.newPage({
  viewport: { width: 1180, height: 780 },
  deviceScaleFactor: 1.5,
  locale: 'en-GB',
})
await page.goto(`${url}/lists/${home}`)
await page.getByRole('checkbox', { name: 'Water the plants' }).click()
await page.getByRole('button', { name: 'Undo' }).waitFor()
await page.getByRole('textbox', { name: 'New todo' }).fill('Book the boiler service friday 9am #money p2')
await page.locator('.chip').first().waitFor()
await page.getByRole('link', { name: 'Take the bins out', exact: true }).hover()
await page.screenshot({ path: packagePath('docs/screenshot.png') })

await browser.close()
await stop()
await rm(folder, { recursive: true })
