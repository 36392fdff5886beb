import { expect, test } from 'vitest'
import { startApp } from '../support/app'
import { add, addField, open, textOf, tick, titles, violations } from '../support/browser'
import { expectedErrors, untilKept } from '../support/offline'

/** When the server is slow the worker answers, by the real date rather than the server's fixed one. */
const NO_WORKER = { serviceWorkers: 'block' } as const

test('a user adds on a day of the week and ticks there, and sees what others change', async () => {
  const { me, setClock } = await startApp()
  await me.api('PATCH', '/me', { dateOrder: 'dmy' })
  const page = await open(me, '/upcoming?view=week', NO_WORKER)
  await page.getByRole('link', { name: 'Add a todo on Fri 18 Dec' }).click()
  await expect.poll(() => addField(page).getAttribute('placeholder')).toContain('Fri 18 Dec')
  await add(page, 'Bake')
  await textOf(page, '#day-2026-12-18 .title').toBe('Bake')

  await me.add({ text: 'Stretch every day' })
  await textOf(page, '#day-2026-12-17 .later').toContain('Stretch')
  expect(await violations(page)).toEqual([])
  await tick(page, 'Bake').click()
  await expect
    .poll(() => page.locator('.row .title').allTextContents(), { timeout: 8000 })
    .toEqual(['Stretch'])

  await page.goto('/upcoming?view=week')
  setClock('2026-12-17T00:01:00.000Z')
  await me.add('Wake')
  await expect.poll(() => addField(page).getAttribute('placeholder')).toContain('Thu 17 Dec')
})

test('an overdue todo is dragged to a day, and on to another', async () => {
  const { me } = await startApp()
  await me.add({ title: 'Sheets', dueDate: '2026-12-10' })
  const page = await open(me, '/upcoming?view=week', NO_WORKER)
  for (const day of ['#day-2026-12-17', '#day-2026-12-19']) {
    await page.getByRole('link', { name: 'Sheets', exact: true }).hover()
    await page.mouse.down()
    const { x, y } = await page.locator(day).boundingBox()
    await page.mouse.move(x + 40, y + 150, { steps: 4 })
    await page.mouse.up()
    await textOf(page, `${day} .title`).toBe('Sheets')
    await titles(page).toEqual(['Sheets'])
  }
  expect(await me.todos()).toMatchObject([{ dueDate: '2026-12-19' }])
})

test('with no server, a week is shown, takes a todo on any day, and suggests tags', async () => {
  const app = await startApp()
  await app.me.api('PATCH', '/me', { dateOrder: 'dmy' })
  await app.me.add({ title: 'Swim', dueDate: '2040-01-03', repeat: 'FREQ=DAILY;COUNT=2', tags: ['sport'] })
  const page = await open(app.me, '/', { expectedErrors })
  await untilKept(page, 'Swim')
  await app.stop()

  await page.goto('/upcoming?view=week&from=2040-01-03')
  await textOf(page, '#day-2040-01-04 .later').toContain('Swim')
  await page.getByRole('link', { name: 'Add a todo on Fri 6 Jan' }).click()
  await expect.poll(() => addField(page).getAttribute('placeholder')).toContain('Fri 6 Jan')
  await addField(page).fill('Run #s')
  await page.getByRole('option', { name: 'sport' }).click()
  await page.keyboard.press('Enter')
  await textOf(page, '#day-2040-01-06 .row').toMatch(/Run.*#sport/)
})

test('the list’s later occurrences follow their repeat', async () => {
  const { me } = await startApp()
  const page = await open(me, '/upcoming', NO_WORKER)
  const later = () => expect.poll(() => page.locator('.later').count())
  await add(page, 'Stretch every day for 3 times starting tomorrow')
  await later().toBe(2)
  const [{ id }] = await me.todos()
  await me.api('PATCH', `/todos/${id}`, { repeat: null })
  await later().toBe(0)
})

test('a phone chooses a day from a strip, and nothing scrolls sideways', async () => {
  const { me } = await startApp()
  await me.add({ title: 'Now', dueDate: '2026-12-16' })
  await me.add({ title: 'Then', dueDate: '2026-12-18' })
  const page = await open(me, '/upcoming?view=month', {
    ...NO_WORKER,
    viewport: { width: 320, height: 640 },
    hasTouch: true,
  })
  const shown = () => expect.poll(() => page.locator('.row .title:visible').allTextContents())
  await shown().toEqual(['Now'])
  await page.getByRole('link', { name: /^Fri.*18.*1 todo$/ }).tap()
  await shown().toEqual(['Then'])
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320)
})

test('on a phone’s week, a tick moves no row, and the ticked ones stay for a while', async () => {
  const { me } = await startApp()
  await me.add({ title: 'Now', dueDate: '2026-12-16' })
  await me.add({ title: 'Late', dueDate: '2026-12-01' })
  const page = await open(me, '/upcoming?view=week', {
    ...NO_WORKER,
    viewport: { width: 390, height: 800 },
    hasTouch: true,
  })
  const hand = await page.evaluate(() => setInterval(() => dispatchEvent(new Event('pointermove')), 100))
  const place = await tick(page, 'Late').boundingBox()
  for (const title of ['Now', 'Late']) await tick(page, title).tap()
  await textOf(page, '.nav-link[href="/today"]').toMatch(/^Today\s*$/)
  expect(await tick(page, 'Late').boundingBox()).toEqual(place)
  await page.evaluate((hand) => clearInterval(hand), hand)
  await page.getByText('Nothing is due.').locator('visible=true').waitFor()
})

test('suggestions are taken by keys or a click, move no row, and leave Enter to add', async () => {
  const { me } = await startApp()
  await me.add({ title: 'Rent', tags: ['money', 'monthly'] })
  await me.add({ title: 'Milk', completed: true })
  const page = await open(me, '/?filter=active', NO_WORKER)
  const options = () => expect.poll(() => page.getByRole('option').allTextContents())
  const type = async (text: string) => {
    await addField(page).fill(text)
    await options().toEqual(['money', 'monthly'])
  }
  const place = await tick(page, 'Rent').boundingBox()

  await type('Pay #mo')
  expect(await tick(page, 'Rent').boundingBox()).toEqual(place)
  for (const key of ['ArrowDown', 'ArrowDown']) await page.keyboard.press(key)
  expect(await violations(page)).toEqual([])
  await page.keyboard.press('Enter')
  expect(await addField(page).inputValue()).toBe('Pay #monthly ')
  await type('Pay #m')
  await page.keyboard.press('Tab')
  expect(await addField(page).inputValue()).toBe('Pay #money ')
  await type('Pay #mon')
  await page.keyboard.press('Escape')
  await options().toEqual([])
  await type('Pay #mo')
  await page.keyboard.press('Enter')
  await titles(page).toEqual(['Rent', 'Pay'])

  await addField(page).fill('milk')
  await page.getByRole('option', { name: 'Reopen “Milk”' }).click()
  await titles(page).toEqual(['Rent', 'Milk', 'Pay'])
  expect([await addField(page).inputValue(), (await me.todos()).length]).toEqual(['', 3])
})

test('a week’s columns have targets for a finger, and every day stays beside an open todo', async () => {
  const { me } = await startApp()
  const { id } = await me.add({ title: 'Swim', dueDate: '2026-12-17', tags: ['a'] })
  await me.add({ title: 'Towel', parentId: id })
  await me.add({ title: 'Bake the bread', dueDate: '2026-12-19' })
  const tablet = { ...NO_WORKER, viewport: { width: 1280, height: 800 }, hasTouch: true, isMobile: true }
  const page = await open(me, '/', tablet)
  for (const layout of ['month', 'week']) {
    await page.goto(`/upcoming?view=${layout}`)
    const sides = await page
      .locator('.days :is(a, button):visible')
      .evaluateAll((targets) =>
        targets.flatMap(({ offsetWidth, offsetHeight }) => [offsetWidth, offsetHeight]),
      )
    expect(Math.min(...sides)).toBe(44)
  }
  await page.getByRole('link', { name: 'Swim', exact: true }).tap()
  await page.locator('.row[aria-current]').waitFor()
  expect(await page.locator('.days > :visible').count()).toBe(7)
  expect(await page.locator('.strip').isVisible()).toBe(false)
})
