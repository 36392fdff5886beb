import type { Page } from 'playwright-core'
import { expect, test } from 'vitest'
import { PASSWORD, share, startApp } from '../support/app'
import { add, open, textOf, tick, titles, violations } from '../support/browser'
import { expectedErrors, stored, untilKept, waitingTitles } from '../support/offline'
import { onPosts, startProxy } from '../support/proxy'

/** Ben has a shared list open, through a link that has just failed. */
async function benGoesOffline() {
  const app = await startApp()
  const ana = await app.setUp('ana')
  const ben = await app.addUser('ben')
  const list = await ana.addList('Home')
  await share(ana, list.id, ben)
  const [dust, mop] = [
    await ana.add({ title: 'Dust', listId: list.id }),
    await ana.add({ title: 'Mop', listId: list.id }),
  ]
  const link = await startProxy(app)
  const page = await open(Object.assign(link.client, { cookies: ben.cookies }), `/lists/${list.id}`, {
    expectedErrors,
  })
  await untilKept(page, 'Mop')
  link.fate = () => 'cut'
  return { ana, ben, list, dust, mop, link, page }
}

async function rename(page: Page, from: string, to: string) {
  await page.getByRole('link', { name: `Rename ${from}` }).click()
  await page.getByRole('textbox', { name: 'Title' }).fill(to)
  await page.keyboard.press('Enter')
  await waitingTitles(page).toContain(to)
}

async function signIn(page: Page, username: string) {
  await page.getByLabel('Username').fill(username)
  await page.getByLabel('Password').fill(PASSWORD)
  await page.keyboard.press('Enter')
  await page.locator('#new-todo').waitFor()
}

test('others’ changes are kept, and a clash is shown with its text without holding up the rest', async () => {
  const { ana, list, dust, mop, link, page } = await benGoesOffline()
  await rename(page, 'Dust', 'Dust the shelves')
  await rename(page, 'Mop', 'Mop the hall')
  await tick(page, 'Mop the hall').click()
  await ana.api('PATCH', `/todos/${dust.id}`, { title: 'Dust the lamps' })
  await ana.api('PATCH', `/todos/${mop.id}`, { notes: 'Use the new bucket' })

  link.fate = () => 'pass'
  await textOf(page, '#unapplied').toContain(
    '“Dust the shelves”Someone else has renamed it to “Dust the lamps”.',
  )
  await titles(page).toEqual(['Dust the lamps', 'Mop the hall'])
  expect((await ana.todos(`listId=${list.id}`))[1]).toMatchObject({
    notes: 'Use the new bucket',
    completed: true,
  })
  expect(await violations(page)).toEqual([])

  await page.reload()
  await page.getByRole('button', { name: 'Retry' }).click()
  await titles(page).toEqual(['Dust the shelves', 'Mop the hall'])
  await textOf(page, '#unapplied').toBe('')
})

test('what was added to a list that is no longer shared can go to the Inbox, or be discarded', async () => {
  const { ana, ben, list, link, page } = await benGoesOffline()
  await add(page, 'Worth keeping')
  await add(page, 'Never mind')
  await waitingTitles(page).toEqual(['Worth keeping', 'Never mind'])
  await ana.api('DELETE', `/lists/${list.id}/members/${ben.id}`)

  link.fate = () => 'pass'
  await textOf(page, '#unapplied').toContain('2 changes could not be applied')
  await page.getByRole('button', { name: 'Discard' }).last().click()
  await textOf(page, '#unapplied').not.toContain('Never mind')
  await page.getByRole('button', { name: 'Put in the Inbox' }).click()
  await expect.poll(() => ben.titles()).toEqual(['Worth keeping'])
  await expect.poll(async () => JSON.stringify(await stored(page))).not.toContain('Dust')
})

test('an ended sign-in holds the queue for its own user, and nobody else sees or sends it', async () => {
  const { ana, ben, list, link, page } = await benGoesOffline()
  await page.getByRole('link', { name: 'Inbox' }).click()
  await textOf(page, 'h1').toBe('Inbox')
  await add(page, 'A surprise for Ana')
  await waitingTitles(page).toEqual(['A surprise for Ana'])
  await ben.post('/logout')

  link.fate = () => 'pass'
  await signIn(page, 'ana')
  await untilKept(page, 'Dust')
  expect(await page.content()).not.toContain('surprise')
  await page.goto('/settings')
  await page.getByRole('button', { name: 'Sign out' }).click()

  await signIn(page, 'ben')
  await titles(page).toEqual(['A surprise for Ana'])
  await waitingTitles(page).toEqual([])
  expect(await ana.titles()).toEqual(await ana.titles(`listId=${list.id}`))
})

test.for(['the link is down', 'only changes fail'])(
  'signing out when %s warns, and then leaves nothing',
  async (state) => {
    const { ben, link, page } = await benGoesOffline()
    await add(page, 'Unsent')
    await waitingTitles(page).toEqual(['Unsent'])
    if (state === 'only changes fail')
      link.fate = (request) => (request.url === '/logout' ? 'pass' : onPosts('cut')(request))
    const other = await page.context().newPage()
    await other.goto(page.url())
    await page.getByRole('link', { name: 'Settings' }).click()
    await page.getByRole('button', { name: 'Sign out' }).click()
    await textOf(page, 'main').toMatch(/You have unsent changes.*Add “Unsent”/)
    await page.getByRole('button', { name: 'Sign out anyway' }).click()
    await page.waitForURL('**/login')
    expect(JSON.stringify(await stored(page))).not.toMatch(/Unsent|Dust|ben/)
    await other.waitForURL(({ pathname }) => pathname === '/login')
    link.fate = () => 'hotspot'
    await page.goto('/')

    link.fate = () => 'pass'
    await page.goto('/')
    await textOf(page, 'h1').toBe('Sign in')
    expect((await ben.api('GET', '/me')).status).toBe(401)
  },
)

test('Undo made offline leaves what someone else has done meanwhile', async () => {
  const { ana, dust, mop, link, page } = await benGoesOffline()
  const undo = page.getByRole('button', { name: 'Undo' })
  await tick(page, 'Dust').click()
  await undo.click()
  await textOf(page, '#toast').toContain('Undone')
  await page.getByRole('button', { name: 'Delete Mop' }).click()
  await undo.click()
  await waitingTitles(page).toEqual(['Dust', 'Mop'])
  await ana.api('POST', `/todos/${dust.id}/complete`)
  await ana.api('DELETE', `/todos/${mop.id}`)

  link.fate = () => 'pass'
  await waitingTitles(page).toEqual([])
  expect(await ana.todos()).toMatchObject([{ title: 'Dust', completed: true }])
  await textOf(page, 'main').not.toContain('could not be applied')
})
