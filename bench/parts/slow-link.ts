import { setTimeout as sleep } from 'node:timers/promises'
import type { Browser, CDPSession, Page } from 'playwright-core'
import { FIRST_PAINT, install, newDevice, withBrowser } from '../browser'
import { Link } from '../link'
import { compare, median, print } from '../measure'
import { signUp, withList } from '../people'
import { startTickbox } from '../servers'

const ROUND_TRIP_MS = 1500
const CPU_SLOWDOWN = 4
const ROUNDS = 3
/** About as long as a person takes between two steps. */
const PAUSE_MS = 600

interface Step {
  /** One with no name is not reported. */
  name?: string
  action: string
  isShown: string
}

/** Timed in the page, up to the end of the style, layout and paint of the first frame that has the result. */
const timeOf = ({ action, isShown }: Step): string => `new Promise((resolve) => {
  const $ = (selector) => document.querySelector(selector)
  const started = performance.now()
  const stop = () => resolve(performance.now() - started)
  const look = () => (${isShown}) ? scheduler.postTask(stop, { priority: 'user-blocking' }) : requestAnimationFrame(look)
  ${action}
  requestAnimationFrame(look)
})`

const click = (selector: string): string => `$('${selector}').click()`

const type = (selector: string, text: string): string =>
  `$('${selector}').focus(); document.execCommand('insertText', false, '${text}')`

const submit = (selector: string, text: string): string =>
  `$('${selector}').value = '${text}'; $('${selector}').form.requestSubmit()`

const hasRow = (title: string): string => `$('.tick[aria-label="${title}"]')`

const stepsOf = (round: number, path: string): Step[] => [
  {
    name: 'switch to Upcoming',
    action: click('.sidebar [href="/upcoming"]'),
    isShown: `document.title.startsWith('Upcoming')`,
  },
  {
    name: 'switch to a list of 40',
    action: click(`.sidebar [href="${path}"]`),
    isShown: `document.title.startsWith('Errands')`,
  },
  { name: 'open a todo', action: click('#rows .title'), isShown: `$('#pane')` },
  { action: click('#pane .leave'), isShown: `!$('#pane')` },
  { action: type('#new-todo', `New ${round}`), isShown: 'true' },
  { name: 'add', action: submit('#new-todo', `New ${round}`), isShown: hasRow(`New ${round}`) },
  { name: 'open a row’s menu', action: click('#rows .options'), isShown: `$('.row-menu')` },
  { name: 'reschedule', action: click('.row-menu [value=tomorrow]'), isShown: `$('#rows .row .due')` },
  { action: click('#rows .rename'), isShown: `$('.renaming')` },
  {
    name: 'rename',
    action: submit('.renaming [name=title]', `Renamed ${round}`),
    isShown: hasRow(`Renamed ${round}`),
  },
  {
    name: 'tick, until Undo shows',
    action: click('#rows .tick'),
    isShown: `$('#toast form') && $('#toast').textContent.includes('Completed')`,
  },
]

export const slowLink = (): Promise<void> => withBrowser(measure)

async function measure(browser: Browser): Promise<void> {
  const tickbox = await startTickbox()
  const [cookie = ''] = await signUp(tickbox, 1)
  const { listId } = await withList(tickbox, cookie, 40)
  const link = await Link.to(tickbox)
  const url = new URL(`/lists/${listId}`, link.url)
  const page = await newDevice(browser, url.href, cookie)
  await install(page, url.href)
  await link.quietFor(1000)

  link.roundTripMs = ROUND_TRIP_MS
  const devtools = await page.context().newCDPSession(page)
  await devtools.send('ServiceWorker.enable')
  // This slows the page's thread. Chromium refuses to slow a worker's.
  await devtools.send('Emulation.setCPUThrottlingRate', { rate: CPU_SLOWDOWN })

  const times = new Map<string, number[]>()
  const note = (name: string, ms: number): unknown => times.set(name, [...(times.get(name) ?? []), ms])
  for (let round = 0; round < ROUNDS; round++) {
    note('open the installed app', await openApp(page, devtools, url))
    for (const step of stepsOf(round, url.pathname)) {
      await sleep(PAUSE_MS)
      const ms = await page.evaluate<number>(timeOf(step))
      if (step.name) note(step.name, ms)
    }
    await page.waitForSelector('body:not([data-as-of^=offline])', { timeout: 60_000 })
  }
  for (const [name, values] of times) {
    const figures = { ours: median(values), theirs: ROUND_TRIP_MS, unit: ' ms' }
    print(compare(`Slow link and CPU: ${name}`, { ...figures, name: 'round trip', atMost: 0.2 }))
  }
  await page.context().close()
  await tickbox.stop()
  link.close()
}

/** An app that was closed has no page to take down, and its service worker has to start. */
async function openApp(page: Page, devtools: CDPSession, url: URL): Promise<number> {
  await page.goto('about:blank')
  await devtools.send('ServiceWorker.stopAllWorkers')
  await sleep(PAUSE_MS)
  await page.goto(url.href)
  return page.evaluate<number>(FIRST_PAINT)
}
