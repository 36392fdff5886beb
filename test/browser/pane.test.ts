import type { Page } from 'playwright-core'
import { expect, test } from 'vitest'
import { startApp } from '../support/app'
import { notesField, open, pane, row, saveState, textOf, titles, violations } from '../support/browser'
import { untilKept } from '../support/offline'
import { onPosts, startProxy } from '../support/proxy'
import { addAll, numbered, reread } from '../support/todos'

const titleField = (page: Page) => pane(page).getByRole('textbox', { name: 'Title' })

const link = (page: Page, name: string) => page.locator('main').getByRole('link', { name, exact: true })

/** Holds every save until `release` is called. */
async function holdSaves(page: Page, id: string) {
  let release = () => {}
  const released = new Promise<void>((resolve) => {
    release = resolve
  })
  await page.route(`**/todos/${id}`, (route) => released.then(() => route.continue()))
  return { release, sent: page.waitForRequest((request) => request.method() === 'POST') }
}

async function openTodo(fields = {}, options = {}) {
  const { me } = await startApp()
  const todo = await me.add({ title: 'Rent', ...fields })
  const page = await open(me, `/todos/${todo.id}`, { serviceWorkers: 'block', ...options })
  return { me, todo, page, saved: () => expect.poll(() => reread(me, todo)) }
}

test('a todo opens beside its list, which keeps its place, and each follows the other', async () => {
  const { me } = await startApp()
  await addAll(me, numbered(60, 'Job'))
  const page = await open(me)
  await page.locator('#more').scrollIntoViewIfNeeded()
  await link(page, 'Job 55').scrollIntoViewIfNeeded()
  const top = async () => (await row(page, 'Job 54').boundingBox())?.y
  const before = await top()

  await link(page, 'Job 55').click()
  await titleField(page).fill('Job 55, renamed')
  await textOf(page, '.row[aria-current] .title').toBe('Job 55, renamed')
  expect(page.url()).toMatch(/\/todos\/[\w-]+\?from=%2F$/)
  expect([await top(), await page.locator('#toast').innerText()]).toEqual([before, ''])

  await link(page, 'Job 56').click()
  await textOf(page, '.row[aria-current] .title').toBe('Job 56')
  await row(page, 'Job 56').getByRole('checkbox').click()
  await pane(page).getByRole('checkbox', { checked: true }).waitFor()

  await link(page, 'Close').click()
  await expect.poll(() => page.title()).toContain('Inbox')
  expect([new URL(page.url()).pathname, await pane(page).count(), await top()]).toEqual(['/', 0, before])
  await titles(page).toHaveLength(60)
})

test('on a phone a todo is a page, and Back names the view that it came from', async () => {
  const { me } = await startApp()
  await me.add({ text: 'Rent today', notes: 'By **transfer**' })
  const page = await open(me, '/today', { viewport: { width: 390, height: 700 }, hasTouch: true })
  await link(page, 'Rent').tap()
  await page.locator('.notes strong').tap()
  expect(await row(page, 'Rent').isVisible()).toBe(false)
  await page.keyboard.press('Control+End')
  await page.keyboard.type(', soon')
  await page.locator('#chip-date').tap()
  expect(await violations(page)).toEqual([])
  await link(page, 'Today').tap()
  await row(page, 'Rent').waitFor()
  await expect.poll(async () => (await me.todos())[0].notes).toBe('By **transfer**, soon')
})

test('typing goes on through slow saves and live updates, and Saved waits for the last', async () => {
  const { me, todo, page, saved } = await openTodo()
  const { sent, release } = await holdSaves(page, todo.id)
  await titleField(page).fill('Pay rent ')
  await sent
  await page.keyboard.press('Home')
  await page.keyboard.type('Do ')
  await saveState(page).toBe('Saving…')

  release()
  await me.api('PATCH', `/todos/${todo.id}`, { priority: 'high' })
  await textOf(page, '#chip-priority bdi').toBe('High')
  await page.keyboard.type('not ')
  await saveState(page).toBe('Saved')
  expect(await titleField(page).inputValue()).toBe('Do not Pay rent ')
  await saved().toMatchObject({ title: 'Do not Pay rent' })
})

test('leaving the site at once loses no edit', async () => {
  const { page, saved } = await openTodo()
  await notesField(page).fill('Last words')
  await page.goto('about:blank')
  await saved().toMatchObject({ notes: 'Last words' })
})

test('a refused edit keeps its text, also after the todo is closed, until it is discarded', async () => {
  const { page, saved } = await openTodo({}, { expectedErrors: /422/ })
  const tooLong = 'x'.repeat(1001)
  await titleField(page).fill(tooLong)
  await textOf(page, '#about-title').toContain('1,000')
  await saveState(page).toBe('Not saved')

  await link(page, 'Close').click()
  await textOf(page, '#toast').toContain('Your edit of “Rent” was not saved')
  await link(page, 'Rent').click()
  await textOf(page, '#about-title').toContain('1,000')
  expect(await titleField(page).inputValue()).toBe(tooLong)
  await page.getByRole('button', { name: 'Discard changes' }).click()
  await saveState(page).toBe('Saved')
  expect(await titleField(page).inputValue()).toBe('Rent')
  await saved().toMatchObject({ title: 'Rent' })
})

test('leaving asks first while an edit cannot be saved', async () => {
  const { page } = await openTodo({}, { expectedErrors: /422/ })
  await titleField(page).click()
  await titleField(page).fill('x'.repeat(1001))
  await saveState(page).toBe('Not saved')
  const asked = page.waitForEvent('dialog')
  await page.close({ runBeforeUnload: true })
  expect((await asked).type()).toBe('beforeunload')
  await (await asked).dismiss()
})

test('with the service worker, Saved waits for the server, and saves in a row all arrive', async () => {
  const app = await startApp()
  const todo = await app.me.add('Rent')
  const proxy = await startProxy(app)
  const page = await open(proxy.client, `/todos/${todo.id}`)
  await untilKept(page, 'Rent')
  proxy.fate = onPosts('held')
  for (const text of ['One', 'One, two']) {
    await notesField(page).fill(text)
    await textOf(page, '.notes').toBe(text)
  }
  await saveState(page).toBe('Saving…')
  expect(await page.locator('#activity').innerText()).toContain('created it')

  proxy.release()
  await saveState(page).toBe('Saved')
  expect([(await reread(app.me, todo)).notes, await page.locator('#unapplied').innerText()]).toEqual([
    'One, two',
    '',
  ])
})
