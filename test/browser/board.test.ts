import { expect, test } from 'vitest'
import { startApp } from '../support/app'
import { add, focused, open, row, tick } from '../support/browser'
import { expectedErrors, untilKept } from '../support/offline'

async function startList(layout: string) {
  const app = await startApp()
  const { me } = app
  const doing = await me.created('/lists/inbox/sections', { name: 'Doing' })
  const drying = await me.created('/lists/inbox/sections', { name: 'Drying' })
  await me.add('Gate')
  for (const title of ['Fence', 'Shed']) await me.add({ title, sectionId: doing.id })
  await me.api('PATCH', '/lists/inbox', { layout })
  return { app, me, drying }
}

const shown = (page) =>
  expect.poll(async () =>
    (await page.locator('.view :is(.column, .rows) h2, .row .title').allTextContents()).join(' '),
  )

async function drag(page, title: string, to, height = 0.5) {
  const [from, box] = [await row(page, title).boundingBox(), await to.boundingBox()]
  await page.mouse.move(from.x + 100, from.y + 20)
  await page.mouse.down()
  await page.mouse.move(box.x + box.width / 2, box.y + box.height * height, { steps: 5 })
  await page.locator('.drop-here, .drop-before, .drop-after').waitFor()
  await page.mouse.up()
}

test.each([
  ['list', ''],
  ['board', 'No section '],
])('in a %s, a todo goes between sections by drag and by keys', async (layout, first) => {
  const { me } = await startList(layout)
  const page = await open(me)
  await drag(page, 'Gate', row(page, 'Shed'), 0.2)
  await shown(page).toBe(`${first}Doing Fence Gate Shed Drying`)
  await drag(page, 'Fence', page.getByRole('heading', { name: 'Drying' }))
  await shown(page).toBe(`${first}Doing Gate Shed Drying Fence`)

  await tick(page, 'Shed').focus()
  await page.keyboard.press('<')
  await shown(page).toBe(`${first}Shed Doing Gate Drying Fence`)
  await focused(page).toBe('Shed')
  await page.keyboard.press('u')
  await shown(page).toBe(`${first}Doing Gate Shed Drying Fence`)
})

test('on a phone only the board scrolls sideways, and offline it is read, added to and rearranged', async () => {
  const { app, me } = await startList('board')
  const page = await open(me, '/', { viewport: { width: 390, height: 800 }, expectedErrors })
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390)
  await untilKept(page, 'Shed')
  await app.stop()

  await page.reload()
  await page.getByRole('link', { name: 'Add to Drying' }).click()
  await page.waitForURL(/add=/)
  await add(page, 'Roof')
  await shown(page).toBe('No section Gate Doing Fence Shed Drying Roof')
  await row(page, 'Gate').locator('.options').click()
  await page.getByRole('dialog').getByText('Section', { exact: true }).click()
  await page.getByRole('dialog').getByRole('button', { name: 'Drying' }).click()
  await shown(page).toBe('No section Doing Fence Shed Drying Gate Roof')
})
