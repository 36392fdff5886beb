import { expect, test } from 'vitest'
import { startApp } from '../support/app'
import { add, addField, open, textOf, tick, titles } from '../support/browser'
import { onPosts, startProxy } from '../support/proxy'

// As where there is no service worker, so that nothing steps in for the server.
const options = { serviceWorkers: 'block', expectedErrors: /Failed to (load|fetch)|htmx:error/ } as const

test('ten todos typed fast over a slow link all arrive, in order, once', async () => {
  const app = await startApp()
  const link = await startProxy(app)
  const page = await open(link.client)
  link.fate = () => 'slow'
  const typed = Array.from({ length: 10 }, (_, index) => `Item ${'abcdefghij'[index]}`)
  for (const title of typed) {
    await page.keyboard.type(title)
    await page.keyboard.press('Enter')
  }
  await page.keyboard.type('Half')
  await titles(page).toEqual(typed)
  await expect.poll(() => app.me.titles()).toEqual(typed)
  expect(await addField(page).inputValue()).toBe('Half')
})

test.for(['cut', 'bad-gateway', 'lose-answer'] as const)(
  'an add that meets %s is given back, and sent again it counts once',
  async (fate) => {
    const app = await startApp()
    const link = await startProxy(app)
    const page = await open(link.client, '/', options)
    link.fate = onPosts(fate)
    await add(page, 'Precious')
    await textOf(page, '#toast').toContain('could not be reached')
    await expect.poll(() => addField(page).inputValue()).toBe('Precious')
    expect(await page.getByText('Bad Gateway').count()).toBe(0)

    link.fate = () => 'pass'
    await addField(page).press('Enter')
    await textOf(page, '#toast').toBe('')
    await titles(page).toEqual(['Precious'])
    expect(await app.me.titles()).toEqual(['Precious'])
  },
)

test('several failed adds are all kept, even through a reload', async () => {
  const app = await startApp()
  const link = await startProxy(app)
  const page = await open(link.client, '/', options)
  link.fate = onPosts('cut')
  await page.route('**/todos', async (route) => {
    await expect.poll(() => addField(page).inputValue()).toBe('Third')
    await route.abort()
  })
  await add(page, 'First')
  await add(page, 'Second')
  await addField(page).fill('Third')
  await expect.poll(() => page.locator('#unsent output').allTextContents()).toEqual(['First', 'Second'])

  await page.unrouteAll()
  link.fate = () => 'pass'
  await page.reload()
  await page.getByRole('button', { name: 'Try again' }).first().click()
  await page.getByRole('button', { name: 'Discard' }).click()
  await titles(page).toEqual(['First'])
  expect(await page.locator('#unsent output').count()).toBe(0)
})

test('a tick shows before the server answers, and is put back if it refuses', async () => {
  const app = await startApp()
  await app.me.add('Wash up')
  const page = await open(app.me, '/', options)
  await page.route('**/complete', async (route) => {
    await expect.poll(() => tick(page, 'Wash up').isChecked()).toBe(true)
    await route.fulfill({ status: 502, body: '<h1>Bad Gateway</h1>' })
  })
  await tick(page, 'Wash up').click()
  await textOf(page, '#toast').toContain('could not be reached')
  await expect.poll(() => tick(page, 'Wash up').isChecked()).toBe(false)

  await page.unrouteAll()
  await tick(page, 'Wash up').click()
  await textOf(page, '#progress').toBe('1 of 1 completed')
})

test('two quick ticks cancel out, and an answer for a page that was left changes nothing on the next', async () => {
  const app = await startApp()
  await app.me.add('Wash up')
  const link = await startProxy(app)
  const page = await open(link.client, '/', options)
  link.fate = onPosts('held')
  await tick(page, 'Wash up').dblclick()
  await add(page, 'Dry up')
  await page.getByRole('link', { name: 'Upcoming' }).click()
  await textOf(page, 'h1').toBe('Upcoming')
  link.release()
  await expect.poll(() => app.me.titles('filter=active')).toEqual(['Wash up', 'Dry up'])
  await textOf(page, '#announcer').toBe('Todo added')
  await textOf(page, 'h1').toBe('Upcoming')
  expect(await page.locator('.row').count()).toBe(0)
  await textOf(page, '.sidebar .count').toBe('2')
})

test('keys pressed before the rename field arrives go into it, and run no shortcut', async () => {
  const app = await startApp()
  await app.me.add('Soups')
  const link = await startProxy(app)
  const page = await open(link.client)
  link.fate = () => 'slow'
  await tick(page, 'Soups').focus()
  for (const key of ['e', 'Backspace', ' ', 'x', '2', 'Enter']) await page.keyboard.press(key)
  await titles(page).toEqual(['Soup x2'])
  await expect.poll(() => app.me.titles('filter=active')).toEqual(['Soup x2'])
})

test('a change that was sent as the page closed is not sent again when its turn comes', async () => {
  const app = await startApp()
  const link = await startProxy(app)
  const page = await open(link.client, '/', options)
  const held = []
  await page.route('**/todos', (route) => (held.length === 0 ? held.push(route) : route.continue()))
  await add(page, 'First')
  await add(page, 'Second')
  await expect.poll(() => held).toHaveLength(1)
  // A browser may end a closing page's requests while its script still runs.
  await page.evaluate(() => dispatchEvent(new PageTransitionEvent('pagehide')))
  await expect.poll(() => app.me.titles()).toEqual(['Second'])
  await held[0].abort()
  await textOf(page, '#toast').toContain('could not be reached')
  await page.evaluate(() => fetch('/health').then(({ ok }) => ok))
  expect(link.seen.filter((request) => request === 'POST /todos')).toHaveLength(1)
})

test('todos that were on their way when the page was left arrive, or are given back', async () => {
  const app = await startApp()
  const link = await startProxy(app)
  const page = await open(link.client, '/', options)
  link.fate = onPosts('hang')
  await add(page, 'First')
  await add(page, 'Second')
  await expect.poll(() => link.seen).toContain('POST /todos')
  await page.goto('/health')
  await expect.poll(() => link.seen.filter((request) => request === 'POST /todos')).toHaveLength(2)
  link.fate = () => 'pass'
  await page.goto('/')
  await titles(page).toContain('Second')
  const kept = [...(await app.me.titles()), await addField(page).inputValue()]
  expect(kept.filter(Boolean).sort()).toEqual(['First', 'Second'])
})
