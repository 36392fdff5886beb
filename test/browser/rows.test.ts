import { expect, test } from 'vitest'
import { startApp } from '../support/app'
import { BOTH_WAYS, focused, open, textOf, tick, titles, violations } from '../support/browser'
import { expectedErrors, untilKept } from '../support/offline'
import { addAll, numbered, reread } from '../support/todos'

const PHONE = { viewport: { width: 390, height: 780 }, hasTouch: true, isMobile: true }

test.for(BOTH_WAYS)('with script $way, three taps move a todo to a list', async ({ javaScriptEnabled }) => {
  const { me } = await startApp()
  await me.addList('Work')
  await addAll(me, ['Report', 'Gate'])
  const page = await open(me, '/', { ...PHONE, javaScriptEnabled })
  await page.getByRole('link', { name: 'Options for Report' }).tap()
  await page.getByText('Move to').tap()
  await page.getByRole('button', { name: 'Work' }).tap()
  await textOf(page, '#toast p').toBe('Moved “Report” to Work')
  await titles(page).toEqual(['Gate'])
})

test('a row’s menu shifts no row, keeps the focus, and closes on Escape or a click beside it', async () => {
  const { me } = await startApp()
  const [report] = await addAll(me, ['Report', 'Gate'])
  const page = await open(me)
  const [options, menu] = [page.getByRole('link', { name: 'Options for Report' }), page.getByRole('dialog')]
  const gate = await tick(page, 'Gate').boundingBox()
  await options.press('Enter')
  await menu.waitFor()
  expect(await tick(page, 'Gate').boundingBox()).toEqual(gate)
  expect(await violations(page)).toEqual([])
  await page.keyboard.press('Shift+Tab')
  await focused(page).toBe('Delete Report')
  await page.keyboard.press('Escape')
  await focused(page).toBe('Options for Report')

  await options.click()
  await menu.waitFor()
  await page.mouse.click(gate.x + 20, gate.y + 20)
  await menu.waitFor({ state: 'detached' })
  expect(await tick(page, 'Gate').isChecked()).toBe(false)

  await options.click()
  await menu.getByText('Priority', { exact: true }).click()
  await menu.getByRole('button', { name: 'High' }).click()
  await textOf(page, '.facts').toBe('High')
  expect(await reread(me, report)).toMatchObject({ priority: 'high', title: 'Report' })
})

test('unfolded subtasks can be ticked, and stay right through others’ changes and a reload', async () => {
  const { me } = await startApp()
  const [boiler] = await addAll(me, ['Boiler', 'Shelf'])
  const [, clear] = await addAll(me, ['Ring', 'Clear'], { parentId: boiler.id })
  const page = await open(me)
  await page.getByRole('link', { name: '0 of 2' }).click()
  await titles(page).toEqual(['Boiler', 'Ring', 'Clear', 'Shelf'])
  await tick(page, 'Ring').click()
  await page.getByRole('link', { name: '1 of 2', expanded: true }).waitFor()
  await me.api('PATCH', `/todos/${clear.id}`, { title: 'Tidy' })
  await titles(page).toEqual(['Boiler', 'Tidy', 'Ring', 'Shelf'])
  await page.reload()
  await titles(page).toEqual(['Boiler', 'Tidy', 'Ring', 'Shelf'])
  await page.getByRole('link', { name: '1 of 2' }).click()
  await titles(page).toEqual(['Boiler', 'Shelf'])
})

test('subtasks unfold and can be ticked offline', async () => {
  const app = await startApp()
  await app.me.add({ title: 'Ring', parentId: (await app.me.add('Boiler')).id })
  const page = await open(app.me, '/', { expectedErrors })
  await untilKept(page, 'Ring')
  await app.stop()
  await page.getByRole('link', { name: '0 of 1' }).click()
  await tick(page, 'Ring').click()
  await page.getByRole('link', { name: '1 of 1', expanded: true }).waitFor()
})

test('unfolding a row on a later page keeps the rows and the scroll position', async () => {
  const { me } = await startApp()
  const todos = await addAll(me, numbered(55))
  await me.add({ title: 'Ring', parentId: todos[52].id })
  const page = await open(me)
  await page.locator('#more').scrollIntoViewIfNeeded()
  const fold = page.getByRole('link', { name: '0 of 1' })
  await fold.scrollIntoViewIfNeeded()
  const before = await fold.boundingBox()
  await fold.click()
  await tick(page, 'Ring').waitFor()
  expect(await fold.boundingBox()).toEqual(before)
})

test('Completed stays folded', async () => {
  const { me } = await startApp()
  await me.add({ title: 'Kettle', completed: true })
  const page = await open(me)
  await page.getByRole('heading', { name: 'Completed' }).click()
  await me.add('Gate')
  await tick(page, 'Gate').waitFor()
  expect(await tick(page, 'Kettle').isVisible()).toBe(false)
  await page.reload()
  expect(await tick(page, 'Kettle').isVisible()).toBe(false)
  await page.getByRole('heading', { name: 'Completed' }).click()
  await tick(page, 'Kettle').waitFor()
})

test('Completed stays folded until a reload where the browser blocks storage', async () => {
  const { me } = await startApp()
  await me.add({ title: 'Kettle', completed: true })
  const page = await open(me, '/lists')
  await page.evaluate(() => {
    Object.defineProperty(window, 'localStorage', {
      get() {
        throw new DOMException('Blocked', 'SecurityError')
      },
    })
  })
  await page.getByRole('link', { name: 'Inbox' }).first().click()
  await page.getByRole('heading', { name: 'Completed' }).click()
  await tick(page, 'Kettle').waitFor({ state: 'hidden' })
  await page.getByRole('link', { name: 'Today' }).first().click()
  await textOf(page, 'h1').toBe('Today')
  await page.getByRole('link', { name: 'Inbox' }).first().click()
  await page.getByRole('heading', { name: 'Completed' }).waitFor()
  await expect.poll(() => tick(page, 'Kettle').isVisible()).toBe(false)
})

test('a new row does not have the browser style the other rows again', async () => {
  const { me } = await startApp()
  await addAll(me, numbered(40))
  const page = await open(me)
  const browser = page.context().browser()
  await browser.startTracing(page, { categories: ['devtools.timeline', 'blink.user_timing'] })
  await page.evaluate(() => {
    document.body.getBoundingClientRect()
    performance.mark('adding')
    document.querySelector('#rows').insertAdjacentHTML('beforeend', '<li class="row"></li>')
    document.body.getBoundingClientRect()
  })
  const events = JSON.parse(await browser.stopTracing()).traceEvents.toSorted((a, b) => a.ts - b.ts)
  const mark = events.find(({ name }) => name === 'adding')
  const styling = events.find(
    ({ name, pid, ts }) => name === 'UpdateLayoutTree' && pid === mark.pid && ts >= mark.ts,
  )
  expect(styling.args.elementCount).toBeLessThan(40)
})

test('an open Today follows a parent’s new name, and a time that passes', async () => {
  const app = await startApp()
  const boiler = await app.me.add('Boiler')
  await app.me.add({ title: 'Ring', parentId: boiler.id, dueDate: '2026-12-16', dueTime: '10:30' })
  const page = await open(app.me, '/lists')
  await page.clock.install({ time: new Date('2026-12-16T10:00:00Z') })
  await page.goto('/today')
  await app.me.api('PATCH', `/todos/${boiler.id}`, { title: 'Heater' })
  await textOf(page, '.parent').toBe('Subtask of: Heater')
  app.setClock('2026-12-16T10:31:00Z')
  await page.clock.setSystemTime(new Date('2026-12-16T10:31:00Z'))
  await page.clock.fastForward(15_000)
  await textOf(page, '.late').toBe('Overdue: 10:30')
})

test('on a phone, Back closes a row’s sheet before it leaves the view, and Pick takes a phrase', async () => {
  const { me } = await startApp()
  await me.add({ title: 'Report', dueDate: '2026-12-17' })
  const page = await open(me, '/', { ...PHONE, serviceWorkers: 'block', expectedErrors: /status of 4/ })
  const sheet = page.locator('.sheet')
  await page.locator('a[href="/upcoming"]:visible').tap()
  await page.locator('.strip').waitFor()
  await page.locator('.options').tap()
  await sheet.waitFor()
  await page.evaluate(() => history.back())
  await sheet.waitFor({ state: 'detached' })
  expect(new URL(page.url()).pathname).toBe('/upcoming')

  await page.locator('.options').tap()
  await sheet.getByText('Pick', { exact: true }).tap()
  const phrase = sheet.getByLabel('Type a date')
  await phrase.fill('whenever')
  await phrase.press('Enter')
  const refusal = await page.locator('#toast').getByText('was not understood').boundingBox()
  expect(refusal.y + refusal.height).toBeLessThan((await sheet.boundingBox()).y)
  expect(await phrase.inputValue()).toBe('whenever')
  await phrase.fill('sat 9am')
  await phrase.press('Enter')
  await sheet.waitFor({ state: 'detached' })
  expect(await me.todos()).toMatchObject([{ dueDate: '2026-12-19', dueTime: '09:00' }])
  await page.evaluate(() => history.back())
  await page.waitForURL('/')
})
