import { expect, test } from 'vitest'
import { startApp } from '../support/app'
import { open, textOf, tick, titles } from '../support/browser'
import { firstWorkerOf } from '../support/first-worker'
import { expectedErrors, putStored, stored, untilKept, waitingTitles } from '../support/offline'
import { startProxy } from '../support/proxy'

const withoutSync = ({ url }) => (url.startsWith('/api/offline') ? 'cut' : 'pass')

test('the first release’s copy and queue serve offline, and are handed over without loss', async () => {
  const app = await startApp()
  const first = await firstWorkerOf(app.me)
  const link = await startProxy(app)
  link.fate = withoutSync
  const page = await open(link.client, '/', { expectedErrors })
  await expect.poll(() => link.seen).toContain('GET /api/offline/account')
  await page.waitForFunction(() => navigator.serviceWorker.controller)
  link.fate = () => 'cut'
  for (const [key, value] of Object.entries(first.stored)) await putStored(page, key, value)

  await page.reload()
  await titles(page).toEqual(['Milk', 'Soap', 'Bread', 'Eggs'])
  await waitingTitles(page).toEqual(['Bread', 'Eggs'])
  link.fate = () => 'pass'
  await untilKept(page, 'Bread')
  expect(await app.me.titles('filter=active')).toEqual(['Milk', 'Soap', 'Bread'])
  expect(await stored(page)).not.toHaveProperty('lists')
})

test('a tick rewrites only its own todo, and shows offline even before it has been fetched', async () => {
  const app = await startApp()
  const [dust, mop] = [await app.me.add('Dust'), await app.me.add('Mop'), await app.me.add('Cook')]
  const keyOf = ({ listId, id }) => `todo ${listId} ${id}`
  const link = await startProxy(app)
  const page = await open(link.client, '/', { expectedErrors })
  await untilKept(page, 'Cook')
  const marked = { ...(await stored(page))[keyOf(mop)], title: 'Neither read nor written again' }
  await putStored(page, keyOf(mop), marked)

  await tick(page, 'Dust').click()
  await expect.poll(async () => (await stored(page))[keyOf(dust)].completedAt).not.toBeNull()
  expect((await stored(page))[keyOf(mop)]).toEqual(marked)

  link.fate = withoutSync
  await tick(page, 'Cook').click()
  await expect.poll(async () => (await stored(page)).made.map(({ kind }) => kind)).toContain('complete')
  await expect.poll(() => app.me.titles('filter=active')).toEqual(['Mop'])
  link.fate = () => 'cut'
  await page.reload()
  await titles(page).toEqual(['Mop', 'Dust', 'Cook'])
  await textOf(page, '#progress').toBe('2 of 3 completed')
})
