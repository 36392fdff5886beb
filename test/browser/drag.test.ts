import { expect, test } from 'vitest'
import { share, startApp } from '../support/app'
import { open, row, titles } from '../support/browser'

const middle = async (locator) => {
  const { x, y, width, height } = await locator.boundingBox()
  return { x: x + width / 2, y: y + height / 2 }
}

async function carry(page, title: string, to) {
  const [from, { x, y }] = [await middle(row(page, title)), await middle(to)]
  await page.mouse.move(from.x, from.y)
  await page.mouse.down()
  await page.mouse.move(x, y, { steps: 5 })
}

test('a mouse drags a todo among its neighbours, or onto a list that the user may edit', async () => {
  const app = await startApp()
  const [ana, ben] = [await app.setUp('ana'), await app.addUser('ben')]
  for (const title of ['One', 'Two', 'Three']) await ana.add(title)
  const work = await ana.addList('Work')
  await share(ben, (await ben.addList('Notices')).id, ana, 'viewer')
  const page = await open(ana)

  await carry(page, 'One', row(page, 'Three'))
  await page.mouse.up()
  await expect.poll(() => ana.titles()).toEqual(['Two', 'Three', 'One'])
  await titles(page).toEqual(['Two', 'Three', 'One'])
  expect(page.url()).toBe(`${ana.url}/`)

  await carry(page, 'Two', page.getByRole('link', { name: 'Notices' }))
  await page.mouse.up()
  await carry(page, 'Three', page.getByRole('link', { name: 'Work' }))
  await expect.poll(() => page.locator('.drop-here bdi').allTextContents()).toEqual(['Work'])
  await page.mouse.up()
  await titles(page).toEqual(['Two', 'One'])
  expect(await ana.todos()).toContainEqual(expect.objectContaining({ title: 'Three', listId: work.id }))
  await page.getByRole('button', { name: 'Undo' }).click()
  await titles(page).toEqual(['Two', 'Three', 'One'])

  await carry(page, 'One', page.getByRole('link', { name: 'Today' }))
  await page.mouse.up()
  await expect
    .poll(() => ana.todos())
    .toContainEqual(expect.objectContaining({ title: 'One', dueDate: '2026-12-16' }))
})

test('a finger scrolls from anywhere on a row, drags after a long press, and deletes with two taps', async () => {
  const { me } = await startApp()
  const old = Array.from({ length: 30 }, (_, order) => `Old ${order}`)
  await Promise.all(old.map((title, order) => me.add({ title, order })))
  const page = await open(me, '/', { hasTouch: true, isMobile: true, viewport: { width: 390, height: 800 } })
  const input = await page.context().newCDPSession(page)
  const touch = (type, ...touchPoints) => input.send('Input.dispatchTouchEvent', { type, touchPoints })

  const [from, to] = [await middle(row(page, 'Old 2')), await middle(row(page, 'Old 0'))]
  await touch('touchStart', from)
  await page.locator('.dragging').waitFor()
  for (const y of [from.y - 30, to.y]) await touch('touchMove', { x: from.x, y })
  await touch('touchEnd')
  const moved = ['Old 2', 'Old 0', 'Old 1', ...old.slice(3)]
  await expect.poll(() => me.titles()).toEqual(moved)
  await page.getByRole('button', { name: 'Undo' }).waitFor()

  await page.getByRole('link', { name: 'Options for Old 0' }).tap()
  await page.getByRole('button', { name: 'Delete Old 0' }).tap()
  await titles(page).toEqual(moved.toSpliced(1, 1))

  const { x, y } = await middle(page.getByRole('link', { name: 'Options for Old 8' }))
  await Promise.all([
    touch('touchStart', { x, y }),
    ...[30, 90, 200].map((by) => touch('touchMove', { x, y: y - by })),
  ])
  await touch('touchEnd')
  await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(100)
  await titles(page).toEqual(moved.toSpliced(1, 1))
  expect(await me.titles()).toEqual(moved.toSpliced(1, 1))
})

test.for(['/upcoming', '/upcoming?view=week'])(
  'a todo is dragged to another day in %s, and that is undone',
  async (path) => {
    const { me } = await startApp()
    await me.add({ title: 'Dentist', dueDate: '2026-12-17', dueTime: '09:00' })
    const page = await open(me, path)
    await carry(page, 'Dentist', page.locator('#day-2026-12-19'))
    await page.locator('#day-2026-12-19.drop-here').waitFor()
    await page.mouse.up()
    await expect.poll(() => me.todos()).toMatchObject([{ dueDate: '2026-12-19', dueTime: '09:00' }])
    await page.getByRole('button', { name: 'Undo' }).click()
    await expect.poll(() => me.todos()).toMatchObject([{ dueDate: '2026-12-17' }])
  },
)
