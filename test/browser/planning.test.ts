import { describe, expect, test } from 'vitest'
import { startApp } from '../support/app'
import {
  add,
  addField,
  BOTH_WAYS,
  focused,
  notesField,
  open,
  pane,
  textOf,
  tick,
  titles,
} from '../support/browser'

describe.for(BOTH_WAYS)('with JavaScript $way', ({ javaScriptEnabled }) => {
  test('a user makes a list, renames it, sorts it, deletes it and undoes that', async () => {
    const { me } = await startApp()
    const page = await open(me, '/', { javaScriptEnabled })
    await page.getByRole('link', { name: 'New list' }).click()
    await page.getByLabel('Name', { exact: true }).fill('Garden')
    await page.getByRole('button', { name: 'Create list' }).click()
    await textOf(page, 'h1').toBe('Garden')
    await add(page, 'Weed')
    await titles(page).toEqual(['Weed'])
    await add(page, 'Sow p1')
    await titles(page).toEqual(['Weed', 'Sow'])

    const menu = page.locator('summary', { hasText: 'List options' })
    await menu.click()
    await page.getByRole('button', { name: 'Priority' }).click()
    await titles(page).toEqual(['Sow', 'Weed'])
    await menu.click()
    await page.getByRole('link', { name: 'Rename list' }).click()
    await page.getByRole('textbox', { name: 'Name' }).fill('Allotment')
    await page.getByRole('button', { name: 'Save' }).click()
    await textOf(page, '.nav-link[aria-current]').toBe('Allotment 2')

    await menu.click()
    await page.getByRole('button', { name: 'Delete list' }).click()
    await textOf(page, 'h1').toBe('Inbox')
    await page.getByRole('button', { name: 'Undo' }).click()
    await titles(page).toEqual(['Sow', 'Weed'])
  })

  test('a user fills in the details, adds a subtask and completes a repeat', async () => {
    const { me } = await startApp()
    const { id } = await me.add('Gym')
    const page = await open(me, `/todos/${id}`, { javaScriptEnabled, expectedErrors: /422/ })
    const details = pane(page)
    const chip = (name: string) => details.locator('summary', { hasText: name })
    const press = (name: string) => details.getByRole('button', { name, exact: true }).last().click()
    await details.getByRole('textbox', { name: 'New subtask' }).fill('Pack a towel')
    await press('Add')
    await textOf(page, '.subtask .title').toBe('Pack a towel')

    await notesField(page).fill('Plan:\nhttps://example.com/plan.')
    await (javaScriptEnabled ? notesField(page).blur() : press('Save'))
    expect(await page.locator('.notes a').getAttribute('href')).toBe('https://example.com/plan')

    await chip('More').click()
    await chip('Due date').click()
    await details.getByLabel('Type a date').fill('whenever')
    await page.keyboard.press('Enter')
    await expect.poll(() => details.getByRole('alert').innerText()).toContain('“whenever” was not understood')
    await details.getByLabel('Type a date').fill('tomorrow 7:30am')
    await page.keyboard.press('Enter')
    await textOf(page, '#chip-date bdi').toBe('Tomorrow, 07:30')

    if (!javaScriptEnabled) await chip('More').click()
    await chip('Tags').click()
    await details.getByRole('textbox', { name: 'Tags' }).fill('#Health, fit')
    await page.keyboard.press('Enter')
    await textOf(page, '#chip-tags bdi').toBe('health, fit')

    if (!javaScriptEnabled) await chip('More').click()
    await chip('Repeat').click()
    expect(await page.getByLabel('Thu').isVisible()).toBe(false)
    await details.getByRole('combobox', { name: 'Repeat' }).selectOption('Weekly')
    await page.getByLabel('Mon', { exact: true }).check()
    await page.getByLabel('Thu').check()
    await page.locator('#edit-repeat').getByRole('button', { name: 'Save' }).click()
    await textOf(page, '#chip-repeat bdi').toBe('Every Monday and Thursday')

    await details.getByRole('checkbox', { name: 'Gym' }).click()
    await textOf(page, '#toast p').toBe('Completed “Gym”. Next: Mon 21 Dec')
    await chip('Actions').click()
    await press('Delete Gym')
    await details.waitFor({ state: 'detached' })
    expect(new URL(page.url()).pathname).toBe('/')
    await titles(page).toEqual(['Gym'])
  })

  test('a user catches up on Today and reschedules from a row', async () => {
    const { me } = await startApp()
    await me.add({ title: 'Late', dueDate: '2026-12-10', dueTime: '09:00' })
    const page = await open(me, '/today', { javaScriptEnabled })
    const headings = expect.poll(() => page.locator('.day:visible h2').allTextContents())
    await add(page, 'Fresh')
    await headings.toEqual(['Overdue', 'Today'])
    await page.getByRole('button', { name: 'Move all to today' }).click()
    await headings.toEqual(['Today'])

    await page.getByRole('link', { name: 'Options for Late' }).click()
    await page.getByRole('button', { name: 'Next week' }).click()
    await titles(page).toEqual(['Fresh'])
    await page.getByRole('link', { name: 'Options for Fresh' }).click()
    await page.getByText('Pick', { exact: true }).click()
    await page.getByLabel('Pick a date').fill('2026-12-17')
    await page.getByLabel('Pick a date').press('Enter')
    await textOf(page, '#toast p').toBe('“Fresh” is due Thu 17 Dec')
    await page.getByRole('link', { name: 'Upcoming' }).click()
    await expect
      .poll(() => page.locator('.day:has(+ .row) h2').allTextContents())
      .toEqual(['Tomorrow · Thu 17 Dec', 'Mon 21 Dec'])
    expect((await me.todos())[0]).toMatchObject({ dueDate: '2026-12-21', dueTime: '09:00' })
  })

  test('a user moves a todo with buttons, and tags several at once', async () => {
    const { me } = await startApp()
    for (const title of ['A', 'B', 'C']) await me.add(title)
    const page = await open(me, '/', { javaScriptEnabled })
    await page.getByRole('link', { name: 'Options for C' }).click()
    await page.getByRole('button', { name: 'Move up' }).click()
    await titles(page).toEqual(['A', 'C', 'B'])
    await page.keyboard.press('Escape')

    await page.getByRole('link', { name: 'Select' }).click()
    await tick(page, 'Select A').check()
    await tick(page, 'Select B').check()
    await page.locator('summary', { hasText: 'Tag' }).click()
    await page.getByLabel('Tags to add').fill('soon')
    await page.getByLabel('Tags to add').press('Enter')
    await textOf(page, '#toast p').toBe('Tagged 2 todos')
    expect(await me.titles('tag=soon&filter=active')).toEqual(['A', 'B'])
    await page.getByRole('button', { name: 'Undo' }).click()
    await expect.poll(() => page.getByRole('link', { name: 'soon' }).count()).toBe(0)
  })

  test('a user restores one todo from the trash and empties the rest', async () => {
    const { me } = await startApp()
    for (const title of ['Keep', 'Junk']) await me.api('DELETE', `/todos/${(await me.add(title)).id}`)
    const page = await open(me, '/trash', { javaScriptEnabled })
    await page.getByRole('button', { name: 'Restore Keep' }).click()
    await titles(page).toEqual(['Junk'])
    await page.locator('summary', { hasText: 'Empty trash' }).click()
    await page.getByRole('button', { name: 'Delete for good' }).click()
    await page.getByText('The trash is empty').waitFor()
    expect(await me.titles()).toEqual(['Keep'])
  })

  test('a user picks the dark theme', async () => {
    const { me } = await startApp()
    const page = await open(me, '/settings', { javaScriptEnabled })
    await page.getByLabel('Theme').selectOption('Dark')
    await page.getByRole('button', { name: 'Save' }).click()
    await expect.poll(() => page.locator('html').getAttribute('data-theme')).toBe('dark')
  })
})

test('chips preview a line, and a dismissed one leaves its words in the title', async () => {
  const { me } = await startApp()
  const page = await open(me)
  const chips = expect.poll(() => page.locator('.chip').allTextContents())
  await addField(page).fill('Plan the party friday #fun')
  await chips.toEqual(['Fri 18 Dec', 'fun'])
  await page.getByRole('button', { name: 'Dismiss Fri 18 Dec' }).click()
  await focused(page).toBe('New todo')
  await page.keyboard.press('Enter')
  await titles(page).toEqual(['Plan the party friday'])
  await chips.toEqual([])

  await add(page, 'Clean up friday')
  await titles(page).toEqual(['Plan the party friday', 'Clean up'])
})

test('on a narrow phone, the chip for the words just typed is in sight', async () => {
  const { me } = await startApp()
  const page = await open(me, '/', { viewport: { width: 320, height: 700 }, hasTouch: true })
  async function isInSight(name: string) {
    const { x, width } = await page.getByRole('button', { name: `Dismiss ${name}` }).boundingBox()
    return x >= 0 && x + width <= 320
  }
  await addField(page).fill('Wash the car every other tuesday 8:30am #errands p1')
  await expect.poll(() => isInSight('High')).toBe(true)
  await addField(page).fill('Wash the car p1 #errands #outdoors friday')
  await expect.poll(() => isInSight('Fri 18 Dec')).toBe(true)
})

test.for([1280, 390])('search finds and marks as a user types, at %i px', async (width) => {
  const { me } = await startApp()
  await me.add('Café with Ana')
  await me.add({ title: 'Shop', notes: 'Beans from the cafe on the corner' })
  const page = await open(me, '/', { viewport: { width, height: 800 } })
  if (width < 700) await page.getByRole('link', { name: 'Search' }).click()
  await page.getByRole('searchbox').pressSequentially('cafe')
  await expect.poll(() => page.locator('mark').allTextContents()).toEqual(['Café', 'cafe'])
  await page.keyboard.type(' ana')
  await titles(page).toEqual(['Café with Ana'])
  expect(await page.getByRole('searchbox').inputValue()).toBe('cafe ana')
  await page.goBack()
  await textOf(page, 'h1').toBe('Inbox')
})

test('the first browser sets the zone and habits, and the page follows', async () => {
  const { me } = await startApp({}, { settled: false })
  const page = await open(me, '/today', { locale: 'en-US', timezoneId: 'Pacific/Kiritimati' })
  await textOf(page, 'header p').toBe('Thu, Dec 17')
  expect((await me.api('GET', '/me')).json).toMatchObject({ timeFormat: '12h', weekStart: 'sunday' })
})
