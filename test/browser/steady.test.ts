import { expect, test } from 'vitest'
import { startApp } from '../support/app'
import { add, open, row, textOf, tick, titles } from '../support/browser'
import { untilKept } from '../support/offline'
import { startProxy } from '../support/proxy'

test('the user’s own add, delete and Undo show at once, while a ticked repeat stays as it stood', async () => {
  const { me } = await startApp()
  await me.add({ title: 'Bins', dueDate: '2026-12-16', repeat: 'FREQ=WEEKLY' })
  for (const title of ['Dust', 'Mop']) await me.add(title)
  const page = await open(me)
  await page.evaluate(() => setInterval(() => dispatchEvent(new Event('pointermove')), 100))
  const before = await row(page, 'Dust').boundingBox()

  await tick(page, 'Bins').click()
  await textOf(page, '#toast').toContain('Completed')
  await titles(page).toEqual(['Bins', 'Dust', 'Mop'])
  await add(page, 'Sweep')
  await titles(page).toEqual(['Bins', 'Dust', 'Mop', 'Sweep'])
  await row(page, 'Mop').hover()
  await page.getByRole('button', { name: 'Delete Mop' }).click()
  await titles(page).toEqual(['Bins', 'Dust', 'Sweep'])
  await page.getByRole('button', { name: 'Undo' }).click()
  await titles(page).toEqual(['Bins', 'Dust', 'Mop', 'Sweep'])
  expect(await tick(page, 'Bins').isChecked()).toBe(true)
  expect(await row(page, 'Dust').boundingBox()).toEqual(before)
})

test('someone else’s edit shows at once if it shifts nothing, and waits if it makes a row taller', async () => {
  const { me } = await startApp()
  const [one, two] = [await me.add('One'), await me.add('Two')]
  const page = await open(me)
  const hand = await page.evaluate(() => setInterval(() => dispatchEvent(new Event('pointermove')), 100))
  const before = await row(page, 'Two').boundingBox()

  await me.api('PATCH', `/todos/${one.id}`, { tags: ['home'] })
  await me.api('PATCH', `/todos/${two.id}`, { title: 'Second' })
  await titles(page).toEqual(['One', 'Second'])
  expect(await row(page, 'Second').boundingBox()).toEqual(before)
  await page.evaluate((hand) => clearInterval(hand), hand)
  await textOf(page, '.row').toContain('home')
})

test('a ticked todo stays put in the week, and so do the subtasks in the pane', async () => {
  const { me } = await startApp()
  const trip = await me.add({ title: 'Trip', dueDate: '2026-12-17' })
  await me.add({ title: 'Call', dueDate: '2026-12-17', order: -1e6 })
  for (const title of ['Pack', 'Book']) await me.add({ title, parentId: trip.id })
  const page = await open(me, '/upcoming?view=week')
  const hand = await page.evaluate(() => setInterval(() => dispatchEvent(new Event('pointermove')), 100))
  const before = await row(page, 'Trip').boundingBox()
  await tick(page, 'Call').click()
  await textOf(page, '#toast').toContain('Completed “Call”')
  expect(await tick(page, 'Call').isChecked()).toBe(true)
  expect(await row(page, 'Trip').boundingBox()).toEqual(before)

  await page.getByRole('link', { name: 'Trip', exact: true }).click()
  const subtasks = () => expect.poll(() => page.locator('.subtask .title').allTextContents())
  await tick(page, 'Pack').click()
  await textOf(page, '#subtasks h2').toContain('1 of 2')
  await me.add({ title: 'Plan', parentId: trip.id, order: -1e6 })
  await textOf(page, '#subtasks h2').toContain('1 of 3')
  await subtasks().toEqual(['Pack', 'Book'])
  await page.evaluate((hand) => clearInterval(hand), hand)
  await subtasks().toEqual(['Plan', 'Pack', 'Book'])
  await titles(page).toEqual(['Trip'])
})

test('rows stay put when the service worker answers first and the server’s page follows', async () => {
  const app = await startApp()
  for (const title of ['One', 'Two', 'Three']) await app.me.add(title)
  const link = await startProxy(app)
  const page = await open(link.client, '/?filter=active')
  await untilKept(page, 'Three')
  await page.reload()
  const hand = await page.evaluate(() => setInterval(() => dispatchEvent(new Event('pointermove')), 100))
  const before = await row(page, 'Three').boundingBox()

  link.fate = () => 'slow'
  for (const title of ['One', 'Two', 'One']) await tick(page, title).click()
  await expect.poll(() => app.me.titles('filter=completed')).toEqual(['Two'])
  await app.me.add({ title: 'Zero', order: -1e6 })
  await textOf(page, '#progress').toBe('1 of 4 completed')
  expect([await tick(page, 'One').isChecked(), await tick(page, 'Two').isChecked()]).toEqual([false, true])
  expect(await row(page, 'Three').boundingBox()).toEqual(before)
  await page.evaluate((hand) => clearInterval(hand), hand)
  await titles(page).toEqual(['Zero', 'One', 'Three'])
})

test('an unfolded subtask stays put when ticked, and with JavaScript off is returned to', async () => {
  const { me } = await startApp()
  const trip = await me.add('Trip')
  for (const title of ['Pack', 'Book']) await me.add({ title, parentId: trip.id })
  const page = await open(me)
  await page.locator('.fold').click()
  await page.evaluate(() => setInterval(() => dispatchEvent(new Event('pointermove')), 100))
  await tick(page, 'Pack').click()
  await textOf(page, '#toast').toContain('Completed “Pack”')
  await titles(page).toEqual(['Trip', 'Pack', 'Book'])
  expect(await tick(page, 'Pack').isChecked()).toBe(true)

  const plain = await open(me, page.url(), { javaScriptEnabled: false })
  await tick(plain, 'Book').click()
  await textOf(plain, '.row:target .title').toBe('Book')
})

test('with JavaScript off a move returns to its row, and a program gets the plain address', async () => {
  const { me } = await startApp()
  const todos = await Promise.all(
    Array.from({ length: 40 }, (_, order) => me.add({ title: `Old ${order}`, order })),
  )
  const page = await open(me, '/', { javaScriptEnabled: false })
  await page.getByRole('link', { name: 'Options for Old 30' }).click()
  await page.getByRole('button', { name: 'Move up' }).click()
  await textOf(page, '.row:target .title').toBe('Old 30')
  await expect.poll(async () => (await row(page, 'Old 30').boundingBox())?.y).toBeLessThan(500)

  const answer = await me.post(`/todos/${todos[5].id}/complete`)
  expect(answer.headers.location).toBe('/')
})

test('Select counts what is picked, takes a range with Shift, and ends with Escape', async () => {
  const { me } = await startApp()
  for (const title of ['One', 'Two', 'Three', 'Four']) await me.add(title)
  const page = await open(me, '/?select=1')
  const count = () => textOf(page, '#bulk [aria-live]')
  await count().toBe('0 selected')
  await page.getByRole('checkbox', { name: 'Select Four' }).click()
  await page.getByText('Two', { exact: true }).click({ modifiers: ['Shift'] })
  await count().toBe('3 selected')
  await page.getByRole('checkbox', { name: 'Select Three' }).click({ modifiers: ['Shift'] })
  await count().toBe('1 selected')
  await page.getByRole('button', { name: 'Select all' }).click()
  await count().toBe('4 selected')
  await page.keyboard.press('Escape')
  await tick(page, 'One').waitFor()
})

test.for([true, false])(
  'lists show their arrows only when asked (JavaScript: %s)',
  async (javaScriptEnabled) => {
    const { me } = await startApp()
    for (const name of ['Home', 'Work']) await me.addList(name)
    const page = await open(me, '/lists', { javaScriptEnabled })
    const arrows = () => expect.poll(() => page.getByRole('button', { name: /^Move/ }).count())
    await arrows().toBe(0)
    await page.getByRole('link', { name: 'Reorder' }).click()
    await page.getByRole('button', { name: 'Move Work up' }).click()
    await textOf(page, 'main li bdi').toBe('Work')
    await arrows().toBe(4)
    await page.getByRole('link', { name: 'Done' }).click()
    await arrows().toBe(0)
  },
)

test('a tap on a phone scrolls nothing, wherever on the screen it lands and near the end of the page', async () => {
  const { me } = await startApp()
  for (let index = 0; index < 14; index++) {
    await me.add({ title: `Todo ${index}`, completed: index > 10, tags: index % 2 ? ['home'] : [] })
  }
  const page = await open(me, '/', { viewport: { width: 390, height: 800 }, hasTouch: true, isMobile: true })
  await page.evaluate(() => setInterval(() => dispatchEvent(new Event('pointermove')), 100))
  await page.evaluate(() => scrollTo(0, 300))
  const places = () =>
    page.evaluate(() => [
      scrollY,
      ...[...document.querySelectorAll('.row')].map((row) => row.getBoundingClientRect().y),
    ])
  const before = await places()

  for (const title of ['Todo 3', 'Todo 6', 'Todo 9']) {
    const { x, y } = await tick(page, title).boundingBox()
    await page.touchscreen.tap(x + 22, y + 22)
    await textOf(page, '#toast').toContain(`“${title}”`)
    expect(await places()).toEqual(before)
  }
})
