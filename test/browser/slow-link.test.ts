import type { Page } from 'playwright-core'
import { expect, test } from 'vitest'
import { startApp } from '../support/app'
import { add, addField, focused, open, row, textOf, tick, titles } from '../support/browser'
import { expectedErrors, sendingTitles, stored, untilConfirmed, untilKept } from '../support/offline'
import { onPosts, startProxy } from '../support/proxy'

// The proxy holds each request, so whatever shows meanwhile has not waited for the server.

async function atHome(options = {}) {
  const app = await startApp()
  const me = await app.setUp('ana')
  const milk = await me.add('Milk')
  await me.add({ title: 'Rent', dueDate: '2020-01-01' })
  const link = await startProxy(app)
  const page = await open(Object.assign(link.client, { cookies: me.cookies }), '/', {
    expectedErrors,
    ...options,
  })
  return { app, me, milk, link, page }
}

async function installed() {
  const home = await atHome()
  await untilKept(home.page, 'Rent')
  return home
}

const follow = (page: Page, name: string) => page.locator('.sidebar').getByRole('link', { name }).click()
const busy = (page: Page) => expect.poll(() => page.locator('main').getAttribute('aria-busy'))

test('the app opens before the server answers, and its page follows without disturbing what is typed', async () => {
  const { me, link, page } = await installed()
  await page.goto('/health')
  await me.add('From elsewhere')
  link.fate = () => 'held'
  await page.goto('/')
  await titles(page).toEqual(['Milk', 'Rent'])
  expect(await page.locator('#connection').textContent()).toBe('')
  expect(await page.getByRole('link', { name: 'Select' }).count()).toBe(1)
  await addField(page).fill('Half typ')

  link.release()
  await titles(page).toEqual(['Milk', 'Rent', 'From elsewhere'])
  expect(await addField(page).inputValue()).toBe('Half typ')
  await focused(page).toBe('New todo')
})

test('a restarted worker opens the app in words, and knows a slow link until an answer is quick', async () => {
  const { link, page } = await installed()
  link.fate = () => 'held'
  await page.goto('/today')
  // What makes a link slow is the time that an answer takes.
  await page.waitForTimeout(600)
  link.fate = () => 'hang'
  await expect
    .poll(async () => {
      link.releaseOne()
      return (await stored(page)).slowLink
    })
    .toBe(true)

  const devtools = await page.context().newCDPSession(page)
  await devtools.send('ServiceWorker.enable')
  await devtools.send('ServiceWorker.stopAllWorkers')
  link.fate = () => 'held'
  await page.goto('/')
  await titles(page).toEqual(['Milk', 'Rent'])
  await addField(page).waitFor()

  link.release()
  await expect
    .poll(async () => {
      await follow(page, 'Today')
      return (await stored(page)).slowLink
    })
    .toBeUndefined()
})

test('a drag and a click count though their code is still on its way', async () => {
  const { me, link, page } = await atHome({ serviceWorkers: 'block' })
  link.fate = ({ url }) => (/^\/assets\/(drag|select)-/.test(url) ? 'held' : 'pass')
  await row(page, 'Milk').hover()
  await page.mouse.down()
  const { x, y, width, height } = await row(page, 'Rent').boundingBox()
  await page.mouse.move(x + width / 2, y + height - 2, { steps: 5 })
  await page.mouse.up()
  await expect
    .poll(() => {
      link.releaseOne()
      return me.titles()
    })
    .toEqual(['Rent', 'Milk'])

  await page.getByRole('link', { name: 'Select' }).click()
  await page.getByRole('button', { name: 'Select all' }).click()
  link.release()
  await textOf(page, '#selected-count').toBe('2')
})

test('a view shows at once, and one that the copy cannot make shows that it is loading', async () => {
  const { link, page } = await installed()
  link.fate = () => 'held'
  await follow(page, 'Today')
  await titles(page).toEqual(['Rent'])
  await follow(page, 'Trash')
  await busy(page).toBe('true')
  link.release()
  await textOf(page, 'h1').toBe('Trash')
  await busy(page).toBe(null)
})

test('an add and a tick say Sending until the server has them, and Undo still works', async () => {
  const { me, link, page } = await installed()
  const height = async () => (await row(page, 'Milk').boundingBox())?.height
  const before = await height()
  link.fate = onPosts('held')
  await add(page, 'Stamps #post')
  await sendingTitles(page).toEqual(['Stamps'])
  await tick(page, 'Milk').click()
  await textOf(page, '#toast').toContain('Completed “Milk”')
  expect(await height()).toBe(before)
  expect(await page.locator('#connection').textContent()).toBe('')

  link.release()
  await untilConfirmed(page)
  await sendingTitles(page).toEqual([])
  expect(await me.titles('filter=completed')).toEqual(['Milk'])
  await page.getByRole('button', { name: 'Undo' }).click()
  await expect.poll(() => me.titles('filter=active')).toEqual(['Milk', 'Rent', 'Stamps'])
})

test('a todo added to a long list is still in sight when the server’s page follows', async () => {
  const { me, link, page } = await installed()
  await Promise.all(Array.from({ length: 120 }, (_, index) => me.add(`Filler ${index}`)))
  await me.add('Last')
  await untilKept(page, 'Last')
  await page.reload()
  link.fate = onPosts('held')
  await add(page, 'Stamps')
  await tick(page, 'Stamps').waitFor()
  link.release()
  await untilConfirmed(page)
  await expect.poll(() => row(page, 'Stamps').getAttribute('data-version')).toBe('1')
})

test('details change offline from a row’s menu and the pane, and a clash keeps its text', async () => {
  const { me, milk, link, page } = await installed()
  link.fate = () => 'cut'
  await row(page, 'Milk').locator('.options').click()
  await page.getByRole('button', { name: 'Tomorrow' }).click()
  await expect.poll(() => row(page, 'Milk').textContent()).toContain('Tomorrow')
  await page.getByRole('link', { name: 'Milk', exact: true }).click()
  await page.locator('#field-notes').focus()
  await page.keyboard.type('Semi-skimmed')
  await page.locator('#field-notes').blur()
  await expect.poll(async () => JSON.stringify(await stored(page))).toContain('Semi-skimmed')
  await me.api('PATCH', `/todos/${milk.id}`, { notes: 'Whole' })

  link.release()
  await textOf(page, '#unapplied').toContain('Notes: Semi-skimmedSomeone else has changed this to “Whole”.')
  await page.getByRole('button', { name: 'Retry' }).click()
  await expect
    .poll(() => me.todos())
    .toMatchObject([{ notes: 'Semi-skimmed', dueDate: expect.any(String) }, {}])
})

test('a tick that was taken back does not show again when the server tells of it', async () => {
  const { me, link, page } = await installed()
  link.fate = onPosts('held')
  await tick(page, 'Milk').click()
  await page.getByRole('button', { name: 'Undo' }).click()
  await textOf(page, '#toast').toContain('Undone')
  await page.evaluate(() => {
    const check = () =>
      document.querySelector('[aria-checked=true]') && sessionStorage.setItem('relapsed', 'yes')
    new MutationObserver(check).observe(document, { subtree: true, childList: true, attributes: true })
  })
  link.releaseOne()
  await expect.poll(() => me.titles('filter=completed')).toEqual(['Milk'])
  link.release()
  await untilConfirmed(page)
  expect(await me.titles('filter=completed')).toEqual([])
  expect(await page.evaluate(() => sessionStorage.getItem('relapsed'))).toBe(null)
})

test('a view waits for the server rather than take back a change that the user has seen', async () => {
  const { me, milk, link, page } = await installed()
  link.fate = () => 'held'
  await me.api('PATCH', `/todos/${milk.id}`, { title: 'Oat milk' })
  await titles(page).toEqual(['Oat milk', 'Rent'])
  await follow(page, 'Inbox')
  await busy(page).toBe('true')
  expect(await page.locator('.row .title').allTextContents()).toEqual(['Oat milk', 'Rent'])
})

test('a change that the server refuses after it has shown is put back, with its text', async () => {
  const { me, link, page } = await installed()
  const list = await me.addList('Shed')
  await me.add({ title: 'Rake', listId: list.id })
  await untilKept(page, 'Rake')
  await page.goto(`/lists/${list.id}`)
  link.fate = onPosts('held')
  await add(page, 'Oil the hinges')
  await tick(page, 'Oil the hinges').waitFor()
  await me.api('DELETE', `/lists/${list.id}`)
  link.release()
  await textOf(page, '#unapplied').toContain('Add “Oil the hinges”')
  await sendingTitles(page).toEqual([])
})

test.for(['has ended', 'is now another user’s'])(
  'the copy goes when a slow server says that the sign-in %s',
  async (fate) => {
    const { app, me, link, page } = await installed()
    await page.goto('/health')
    if (fate === 'has ended') await me.post('/logout')
    else {
      const { cookies } = await app.addUser('ben')
      await page
        .context()
        .addCookies([...cookies].map(([name, value]) => ({ name, value, url: link.client.url })))
    }
    link.fate = () => 'held'
    await page.goto('/')
    link.release()
    await expect.poll(() => page.content().catch(() => 'Milk')).not.toContain('Milk')
    await expect.poll(async () => JSON.stringify(await stored(page))).not.toContain('Milk')
  },
)

test('with no worker, an add shows at once, and anything else shows that it is loading', async () => {
  const { link, page } = await atHome({ serviceWorkers: 'block' })
  link.fate = () => 'held'
  await add(page, 'Stamps')
  await add(page, '<b>Ink</b>')
  await sendingTitles(page).toEqual(['Stamps', '<b>Ink</b>'])
  link.release()
  await titles(page).toEqual(['Milk', 'Rent', 'Stamps', '<b>Ink</b>'])
  await sendingTitles(page).toEqual([])

  link.fate = () => 'held'
  await follow(page, 'Today')
  await busy(page).toBe('true')
  link.release()
  await titles(page).toEqual(['Rent'])
  await busy(page).toBe(null)
})

test('with no worker, an add that fails leaves the list and returns to the field', async () => {
  const { link, page } = await atHome({ serviceWorkers: 'block' })
  link.fate = onPosts('held')
  await add(page, 'x'.repeat(2000))
  await sendingTitles(page).toHaveLength(1)
  link.release()
  await sendingTitles(page).toEqual([])
  await expect.poll(() => addField(page).inputValue()).toHaveLength(2000)
})
