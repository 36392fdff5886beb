import { expect, test } from 'vitest'
import { share, startApp } from '../support/app'
import { add, addField, focused, notesField, open, saveState, textOf, tick, titles } from '../support/browser'

async function household() {
  const app = await startApp()
  const ana = await app.setUp('ana')
  const ben = await app.addUser('ben')
  const list = await ana.addList('Home')
  await share(ana, list.id, ben)
  const todo = await ana.add({ title: 'Hoover', listId: list.id })
  return { app, ana, ben, list, todo, path: `/lists/${list.id}` }
}

test('two people see each other’s changes, and neither is disturbed', async () => {
  const { ana, ben, list, todo, path } = await household()
  const [hers, his] = [await open(ana, path), await open(ben, path)]
  await addField(his).fill('Half a thou')
  await add(hers, 'Mop today @ben')
  await titles(his).toEqual(['Hoover', 'Mop'])
  await textOf(his, '#places').toContain('Today 1Upcoming Logbook Assigned to me 1')
  await focused(his).toBe('New todo')
  expect(await addField(his).inputValue()).toBe('Half a thou')

  await his.getByRole('link', { name: 'Rename Hoover' }).click()
  await his.getByRole('textbox', { name: 'Title' }).fill('Hoover the st')
  await tick(hers, 'Hoover').click()
  await textOf(his, '#progress').toBe('1 of 2 completed')
  await ana.api('PATCH', `/lists/${list.id}`, { name: 'House' })
  await textOf(his, 'h1').toBe('House')
  await his.keyboard.type('airs\n')
  await titles(hers).toEqual(['Mop', 'Hoover the stairs'])
  expect((await ana.api('GET', `/todos/${todo.id}`)).json.completed).toBe(true)
})

test('a selection and the scroll position outlast a bulk change', async () => {
  const { ana, ben, list, path } = await household()
  const added = await Promise.all(
    Array.from({ length: 70 }, (_, index) =>
      ana.add({ title: `Job ${index}`, listId: list.id, order: index + 2 }),
    ),
  )
  const page = await open(ben, `${path}?select=1`)
  await page.locator('#more').scrollIntoViewIfNeeded()
  await tick(page, 'Select Job 65').check()
  const top = async () => (await tick(page, 'Select Job 65').boundingBox())?.y
  const before = await top()

  await ana.api('POST', '/todos/bulk', {
    action: 'tag',
    tags: ['spring'],
    ids: added.slice(0, 25).map(({ id }) => id),
  })
  await expect.poll(() => page.getByRole('link', { name: '#spring' }).count()).toBe(25)
  expect(await tick(page, 'Select Job 65').isChecked()).toBe(true)
  await focused(page).toBe('Select Job 65')
  expect(await top()).toBeCloseTo(before ?? 0, -1)
})

test('on the same field, the later editor is shown the other’s text and loses nothing', async () => {
  const { ana, ben, todo } = await household()
  const page = await open(ben, `/todos/${todo.id}`, { expectedErrors: /409/ })
  await ana.api('PATCH', `/todos/${todo.id}`, { tags: ['weekly'] })
  await textOf(page, '#chip-tags bdi').toBe('weekly')

  await notesField(page).focus()
  await ana.api('PATCH', `/todos/${todo.id}`, { notes: 'Her notes', priority: 'high' })
  await textOf(page, '.notes').toBe('Her notes')
  await page.keyboard.type('His notes')
  await textOf(page, '#about-notes').toContain('“Her notes”')
  await saveState(page).toBe('Not saved')
  expect(await notesField(page).inputValue()).toBe('His notes')

  await page.getByRole('button', { name: 'Keep mine' }).click()
  await textOf(page, '.notes').toBe('His notes')
  await saveState(page).toBe('Saved')
  await textOf(page, '#chip-priority bdi').toBe('High')
})

test('the scoreboard follows completions, and a removed member loses the list at once', async () => {
  const { ana, ben, list, todo, path } = await household()
  const page = await open(ben, `${path}/scoreboard`, { expectedErrors: /404/ })
  await ben.api('POST', `/todos/${todo.id}/complete`)
  await textOf(page, 'tbody').toBe('1ben 12ana 0')
  await ana.api('POST', `/todos/${todo.id}/reopen`)
  await textOf(page, 'tbody').toBe('1ana 01ben 0')

  await ana.api('DELETE', `/lists/${list.id}/members/${ben.id}`)
  await textOf(page, 'h1').toBe('Not found')
})

test('a page catches up by itself after a restart, and goes to sign in when its sign-in ends', async () => {
  const { app, ana, ben, list, path } = await household()
  const page = await open(ben, path, { expectedErrors: /Failed to load resource|EventSource/ })
  await app.stop()
  await app.start()
  await ana.add({ title: 'Missed', listId: list.id })
  await titles(page).toEqual(['Hoover', 'Missed'])

  await ana.api('PATCH', `/users/${ben.id}`, { disabled: true })
  await textOf(page, 'h1').toBe('Sign in')
})

test('ten open tabs neither block one another nor miss a change', async () => {
  const { me } = await startApp()
  const tabs = [await open(me)]
  while (tabs.length < 10) {
    const tab = await tabs[0].context().newPage()
    await tab.goto('/')
    tabs.push(tab)
  }
  await add(tabs[0], 'Everywhere')
  for (const tab of tabs) await titles(tab).toEqual(['Everywhere'])
})

test('a hidden tab lets its stream go, and catches up when it is shown', async () => {
  const app = await startApp()
  const page = await open(app.me)
  const setHidden = (value: boolean) =>
    page.evaluate((value) => {
      Object.defineProperty(document, 'hidden', { value, configurable: true })
      document.dispatchEvent(new Event('visibilitychange'))
    }, value)
  await app.me.add('Seen')
  await titles(page).toEqual(['Seen'])

  const closed = page.waitForEvent('requestfailed', (request) => request.url().includes('/events'))
  await setHidden(true)
  await closed
  await app.me.add('Unseen')
  await setHidden(false)
  await titles(page).toEqual(['Seen', 'Unseen'])
})

test('a removed member loses the list even while typing, and keeps the text', async () => {
  const { ana, ben, list, path } = await household()
  const page = await open(ben, path, { expectedErrors: /404/ })
  await addField(page).fill('Half a thought')
  await ana.api('DELETE', `/lists/${list.id}/members/${ben.id}`)
  await textOf(page, 'h1').toBe('Not found')
  await page.getByRole('link', { name: 'Go to the Inbox' }).click()
  await textOf(page, '#unsent output').toBe('Half a thought')
})

test('what one user was typing never becomes the todo of the next to sign in', async () => {
  const { app, ana, ben } = await household()
  const page = await open(ben, '/today', { expectedErrors: /401|422/ })
  await addField(page).fill('A present for Ana')
  await page.context().addCookies([...ana.cookies].map(([name, value]) => ({ name, value, url: app.url })))
  await page.keyboard.press('Enter')
  await expect.poll(() => page.locator('body').getAttribute('data-user')).not.toBe(ben.id)
  expect(await addField(page).inputValue()).toBe('')
  expect(await ana.titles()).toEqual(['Hoover'])
})
