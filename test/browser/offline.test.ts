import { mkdtemp, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { startApp } from '../support/app'
import { add, addField, HOME_HOST, open, textOf, tick, titles, violations } from '../support/browser'
import { Client } from '../support/client'
import { expectedErrors, putStored, stored, untilKept, waitingTitles } from '../support/offline'
import { onPosts, startProxy } from '../support/proxy'

async function newProfile() {
  const profile = await mkdtemp(join(tmpdir(), 'tickbox-profile-'))
  onTestFinished(() => rm(profile, { recursive: true, force: true, maxRetries: 5 }))
  return profile
}

test('Chromium finds the app installable, and its share target fills the add field', async () => {
  const { me } = await startApp()
  const page = await open(me, '/', { profile: await newProfile() })
  const devtools = await page.context().newCDPSession(page)
  expect((await devtools.send('Page.getAppManifest')).errors).toEqual([])
  expect((await devtools.send('Page.getInstallabilityErrors')).installabilityErrors).toEqual([])

  await page.goto('/share?title=A+recipe&text=A+recipe+worth+trying&url=https://example.com/soup')
  expect(await addField(page).inputValue()).toBe('A recipe worth trying https://example.com/soup')
  await addField(page).press('Enter')
  await titles(page).toEqual(['A recipe worth trying https://example.com/soup'])
})

test('in a shop with no signal: a cold start, changes, a browser restart, and then it all arrives', async () => {
  const app = await startApp()
  const { id: listId } = await app.me.addList('Shop')
  for (const title of ['Eggs', 'Milk', 'Soap']) await app.me.add({ title, listId })
  await app.me.add({ title: 'Pay rent', dueDate: '2020-01-01' })
  const options = { profile: await newProfile(), expectedErrors }
  let page = await open(app.me, '/', options)
  await untilKept(page, 'Soap')
  await page.context().close()
  await app.stop()

  page = await open(app.me, '/today', options)
  await titles(page).toEqual(['Pay rent'])
  await textOf(page, '#connection').toContain('Offline')
  await page.getByRole('link', { name: 'Settings' }).click()
  await textOf(page, 'h1').toBe('This page needs the server')
  await page.getByRole('link', { name: 'Shop' }).click()
  await titles(page).toEqual(['Eggs', 'Milk', 'Soap'])
  await page.getByRole('link', { name: 'Milk', exact: true }).click()
  await textOf(page, '#pane').toContain('Milk')
  await page.goBack()
  await page.locator('#pane').waitFor({ state: 'detached' })

  await tick(page, 'Eggs').click()
  await page.getByRole('button', { name: 'Delete Soap' }).click()
  await add(page, 'Bred #bakery')
  await page.getByRole('link', { name: 'Rename Bred' }).click()
  await page.getByRole('textbox', { name: 'Title' }).fill('Bread')
  await page.keyboard.press('Enter')
  await add(page, 'Jam')
  await page.getByRole('button', { name: 'Delete Jam' }).click()
  await page.getByRole('button', { name: 'Undo' }).click()
  await titles(page).toEqual(['Milk', 'Bread', 'Jam', 'Eggs'])
  await textOf(page, '#progress').toBe('1 of 4 completed')
  expect(await violations(page)).toEqual([])
  await page.context().close()

  page = await open(app.me, `/lists/${listId}`, options)
  await waitingTitles(page).toEqual(['Bread', 'Jam', 'Eggs'])
  await app.start()
  await textOf(page, '#connection').toBe('')
  await waitingTitles(page).toEqual([])
  expect(await app.me.todos(`listId=${listId}`)).toMatchObject([
    { title: 'Eggs', completed: true },
    { title: 'Milk', completed: false },
    { title: 'Bread', tags: ['bakery'] },
    { title: 'Jam' },
  ])
})

test('a change whose answer was lost counts once, though the worker is killed and two tabs are open', async () => {
  const app = await startApp()
  const { id } = await app.me.add('Bins')
  const link = await startProxy(app)
  const page = await open(link.client, '/', { expectedErrors })
  await untilKept(page, 'Bins')
  const other = await page.context().newPage()
  await other.goto('/')

  link.fate = onPosts('lose-answer')
  await tick(page, 'Bins').click()
  await expect.poll(() => app.me.titles('filter=completed')).toEqual(['Bins'])
  await app.me.api('POST', `/todos/${id}/reopen`)
  await add(page, 'First')
  await waitingTitles(page).toContain('First')
  await add(other, 'Second')
  await waitingTitles(other).toContain('Second')

  const devtools = await page.context().newCDPSession(page)
  await devtools.send('ServiceWorker.enable')
  await devtools.send('ServiceWorker.stopAllWorkers')
  link.fate = () => 'pass'
  for (const tab of [page, other]) await waitingTitles(tab).toEqual([])
  expect(await app.me.titles('filter=active')).toEqual(['Bins', 'First', 'Second'])
})

test.for(['hang', 'stall', 'bad-gateway'] as const)(
  'a link that meets %s counts as offline',
  async (fate) => {
    const app = await startApp()
    await app.me.add('Kept')
    const link = await startProxy(app)
    const page = await open(link.client, '/', { expectedErrors })
    await untilKept(page, 'Kept')

    link.fate = () => fate
    await add(page, 'Typed')
    await titles(page).toEqual(['Kept', 'Typed'])
    await page.reload()
    await textOf(page, '#connection').toContain('Offline')
    await titles(page).toEqual(['Kept', 'Typed'])
    link.fate = () => 'pass'
    await expect.poll(() => app.me.titles(), { timeout: 30_000 }).toEqual(['Kept', 'Typed'])
  },
)

test('a browser that believes it is offline is online if the server answers, and fetches only changed lists', async () => {
  const app = await startApp()
  const quiet = await app.me.addList('Quiet')
  await app.me.add({ title: 'Still', listId: quiet.id })
  const link = await startProxy(app)
  const page = await open(link.client)
  await page.addInitScript(() => Object.defineProperty(navigator, 'onLine', { value: false }))
  await untilKept(page, 'Still')
  await page.reload()

  link.seen.length = 0
  await add(page, 'Straight through')
  await titles(page).toEqual(['Straight through'])
  await app.me.add('From elsewhere')
  await untilKept(page, 'From elsewhere')
  await textOf(page, '#connection').toBe('')
  expect(link.seen.filter((request) => request.includes(quiet.id))).toEqual([])
})

test('a new release takes over, drops the old assets and sends the old queue', async () => {
  const app = await startApp()
  await app.me.add('Before')
  const { text: script } = await app.me.get('/sw.js')
  const link = await startProxy(app)
  const style = /page-\w+\.css/.exec(script)?.[0] ?? ''
  link.replaced = {
    '/sw.js': script.replace(style, 'page-0000000000.css'),
    '/assets/page-0000000000.css': '',
  }
  const page = await open(link.client, '/', { expectedErrors })
  await untilKept(page, 'Before')
  link.fate = onPosts('cut')
  await add(page, 'Queued')
  await waitingTitles(page).toEqual(['Queued'])
  const cached = expect.poll(() => page.evaluate(async () => (await caches.keys()).join()))
  await cached.toContain('page-0000000000.css')

  link.replaced = {}
  await page.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()))
  await cached.toSatisfy((names) => names.includes(style) && !names.includes('0000000000'))
  expect(Object.values(await stored(page))).toContainEqual({ format: 1, entries: [expect.anything()] })
  link.fate = () => 'pass'
  await waitingTitles(page).toEqual([])
  expect(await app.me.titles()).toEqual(['Before', 'Queued'])
})

test('Settings says whether offline use is on, and why not on plain HTTP', async () => {
  const app = await startApp()
  const local = await open(await app.setUp(), '/settings')
  await local.getByText('Offline use is on').waitFor()

  const atHome = Object.assign(new Client(`http://${HOME_HOST}:${app.port}`), { cookies: app.me.cookies })
  const page = await open(atHome, '/settings')
  expect(await page.getByText('only over HTTPS').isVisible()).toBe(true)
})

test('ticks still queued behind a hanging one are not lost when their tab closes', async () => {
  const app = await startApp()
  for (const title of ['Dust', 'Mop', 'Cook']) await app.me.add(title)
  const link = await startProxy(app)
  const page = await open(link.client, '/', { expectedErrors })
  await untilKept(page, 'Cook')
  const next = await page.context().newPage()

  link.fate = () => 'hang'
  await page.evaluate(() => {
    for (const tick of document.querySelectorAll<HTMLElement>('.tick')) tick.click()
  })
  await page.close({ runBeforeUnload: true })
  await next.goto('/')
  await waitingTitles(next).toEqual(['Dust', 'Mop', 'Cook'])
})

test('with a queue that a newer release wrote, a change goes to the server and the queue is left alone', async () => {
  const { me } = await startApp()
  const page = await open(me, '/')
  await add(page, 'Rye bread')
  await untilKept(page, 'Rye bread')
  const key = `queue ${(await stored(page)).account.user.id}`
  await expect.poll(async () => (await stored(page))[key]).toBeUndefined()
  const newer = { format: 99, entries: [{ shape: 'unknown' }] }
  await putStored(page, key, newer)

  await add(page, 'Oat milk')
  await titles(page).toContain('Oat milk')
  expect((await me.get('/')).text).toContain('Oat milk')
  expect((await stored(page))[key]).toEqual(newer)
})
