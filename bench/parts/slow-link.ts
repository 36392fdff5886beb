import { once } from 'node:events'
import { connect, createServer, type Socket } from 'node:net'
import { setTimeout as sleep } from 'node:timers/promises'
import { chromium, type Page } from 'playwright-core'
import { chromiumPath, QUIET_FLAGS } from '../../test/support/chromium'
import { freePort } from '../free-port'
import { compare, median, print } from '../measure'
import { signUp, withList } from '../people'
import { startTickbox } from '../servers'

const ROUND_TRIP_MS = 1500
const ROUNDS = 3

// These run in the page, and are text because this program is compiled without the browser's types.
const FIRST_PAINT = `new Promise((resolve) => new PerformanceObserver((list) => {
  const [paint] = list.getEntriesByName('first-contentful-paint')
  if (paint) resolve(paint.startTime)
}).observe({ type: 'paint', buffered: true }))`

const timeUntil = (action: string, isShown: string): string => `new Promise((resolve) => {
  const $ = (selector) => document.querySelector(selector)
  const started = performance.now()
  const look = () => (${isShown}) ? resolve(performance.now() - started) : requestAnimationFrame(look)
  ${action}
  requestAnimationFrame(look)
})`

const submit = (selector: string, text: string): string =>
  `$('${selector}').value = '${text}'; $('${selector}').form.requestSubmit()`

/** What a user does, in order, and what then has to show. A step with no name is not reported. */
const stepsOf = (round: number): [name: string, action: string, isShown: string][] => [
  ['a tick', `$('#rows .tick').click()`, `$('#toast form')`],
  ['an add', submit('#new-todo', `New ${round}`), `$('.tick[aria-label="New ${round}"]')`],
  ['a row’s menu', `$('#rows .options').click()`, `$('.row-menu')`],
  ['rescheduling', `$('.row-menu [value=tomorrow]').click()`, `$('#rows .row .due')`],
  ['', `$('#rows .rename').click()`, `$('.renaming')`],
  [
    'renaming',
    submit('.renaming [name=title]', `Renamed ${round}`),
    `$('.tick[aria-label="Renamed ${round}"]')`,
  ],
  ['opening a todo', `$('#rows .title').click()`, `$('#pane')`],
  ['another view', `$('.sidebar [href="/upcoming"]').click()`, `document.title.startsWith('Upcoming')`],
]

export async function slowLink(): Promise<void> {
  if (!chromiumPath) return console.log('Chromium was not found, so a slow link was not measured.')
  const tickbox = await startTickbox()
  const [cookie = ''] = await signUp(tickbox, 1)
  const { listId } = await withList(tickbox, cookie, 40)
  const link = await startLink(tickbox.port)
  const url = `${link.url}/lists/${listId}`

  const browser = await chromium.launch({ executablePath: chromiumPath, args: QUIET_FLAGS })
  const page = await browser.newPage()
  const [name = '', value = ''] = cookie.split('=')
  await page.context().addCookies([{ name, value, url: link.url }])
  await page.goto(url)
  await page.waitForSelector('html[data-worker]')
  await sleep(3000)
  link.delayMs = ROUND_TRIP_MS / 2

  const times = new Map<string, number[]>()
  for (let round = 0; round < ROUNDS; round++) {
    for (const [step, ms] of await useOnce(page, url, round))
      times.set(step, [...(times.get(step) ?? []), ms])
  }
  for (const [step, values] of times) {
    const figures = { ours: median(values), theirs: ROUND_TRIP_MS, unit: ' ms' }
    if (step) print(compare(`Slow link: ${step}`, { ...figures, name: 'round trip', atMost: 0.2 }))
  }
  await browser.close()
  await tickbox.stop()
  link.close()
}

async function useOnce(page: Page, url: string, round: number): Promise<[string, number][]> {
  // Opening the app has no page of ours to take down first.
  await page.goto('about:blank')
  await sleep(600)
  await page.goto(url)
  const times: [string, number][] = [['opening the app', await page.evaluate<number>(FIRST_PAINT)]]
  await page.waitForSelector('#rows .rename', { state: 'attached' })
  for (const [name, action, isShown] of stepsOf(round)) {
    // About as long as a person takes. After the tick, long enough for its row to leave.
    await sleep(name === 'an add' ? 3000 : 600)
    times.push([name, await page.evaluate<number>(timeUntil(action, isShown))])
  }
  await page.waitForSelector('body:not([data-as-of^=offline])', { timeout: 60_000 })
  return times
}

/** Holds back every byte in each direction. The browser's own throttling leaves out the service worker. */
async function startLink(target: number): Promise<{ url: string; delayMs: number; close(): void }> {
  const port = await freePort()
  const link = { url: `http://localhost:${port}`, delayMs: 0, close: () => server.close() }
  const relay = (from: Socket, to: Socket): void => {
    from.on('data', (bytes) => setTimeout(() => to.write(bytes), link.delayMs))
    from.on('close', () => setTimeout(() => to.end(), link.delayMs))
    from.on('error', () => to.destroy())
  }
  const server = createServer((near) => {
    const far = connect(target, '127.0.0.1')
    relay(near, far)
    relay(far, near)
  })
  await once(server.listen(port, '127.0.0.1'), 'listening')
  return link
}
