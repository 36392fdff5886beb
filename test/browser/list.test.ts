import { describe, expect, test } from 'vitest'
import { startApp } from '../support/app'
import {
  add,
  addField,
  BOTH_WAYS,
  focused,
  notesField,
  open,
  row,
  textOf,
  tick,
  titles,
} from '../support/browser'

describe.for(BOTH_WAYS)('with JavaScript $way', ({ javaScriptEnabled }) => {
  test('a newcomer adds, completes, filters and clears todos', async () => {
    const { me } = await startApp()
    const page = await open(me, '/', { javaScriptEnabled })
    expect(await page.getByText('Nothing to do yet').isVisible()).toBe(true)
    await expect.poll(() => page.locator('#new-todo:focus').count()).toBe(1)

    const added: string[] = []
    for (const title of ['Buy milk', 'Call <b>Mum</b>', 'Post the parcel']) {
      await add(page, `  ${title} `)
      added.push(title)
      await titles(page).toEqual(added)
      await expect.poll(() => page.locator('#new-todo:focus').count()).toBe(1)
    }
    expect(await page.getByText('Nothing to do yet').isVisible()).toBe(false)

    await tick(page, 'Buy milk').click()
    await titles(page).toEqual(['Call <b>Mum</b>', 'Post the parcel', 'Buy milk'])
    await textOf(page, '#progress').toBe('1 of 3 completed')

    await page.getByRole('link', { name: 'Active 2' }).click()
    await titles(page).toEqual(['Call <b>Mum</b>', 'Post the parcel'])
    await tick(page, 'Post the parcel').click()
    await titles(page).toEqual(['Call <b>Mum</b>'])
    expect(page.url()).toContain('filter=active')
    await page.getByRole('link', { name: 'Completed 2' }).click()
    await titles(page).toEqual(['Buy milk', 'Post the parcel'])

    await page.getByRole('button', { name: 'Clear completed' }).click()
    await titles(page).toEqual([])
    await page.getByRole('button', { name: 'Undo' }).click()
    await titles(page).toEqual(['Buy milk', 'Post the parcel'])
  })

  test('Back restores the filter', async () => {
    const { me } = await startApp()
    await me.add('Open')
    await me.add({ title: 'Done', completed: true })
    const page = await open(me, '/', { javaScriptEnabled })
    await page.getByRole('link', { name: 'Active 1' }).click()
    await titles(page).toEqual(['Open'])
    await page.getByRole('link', { name: 'Completed 1' }).click()
    await titles(page).toEqual(['Done'])
    await page.goBack()
    await titles(page).toEqual(['Open'])
    await page.goBack()
    await titles(page).toEqual(['Open', 'Done'])
  })

  test('a user deletes a todo, undoes that, and completes and reopens all', async () => {
    const { me } = await startApp()
    for (const title of ['One', 'Two', 'Three']) await me.add(title)
    const page = await open(me, '/', { javaScriptEnabled })
    await page.getByRole('button', { name: 'Delete Two' }).click()
    await titles(page).toEqual(['One', 'Three'])
    await page.getByRole('button', { name: 'Undo' }).click()
    await titles(page).toEqual(['One', 'Two', 'Three'])

    await page.getByRole('button', { name: 'Complete all' }).click()
    await textOf(page, '#progress').toBe('3 of 3 completed')
    await page.getByRole('button', { name: 'Reopen all' }).click()
    await textOf(page, '#progress').toBe('0 of 3 completed')
  })

  test('a user renames a todo, and cannot rename it to nothing', async () => {
    const { me } = await startApp()
    await me.add('Bread')
    const page = await open(me, '/?filter=active', { javaScriptEnabled, expectedErrors: /422/ })
    const title = page.getByRole('textbox', { name: 'Title' })
    await page.getByRole('link', { name: 'Options for Bread' }).click()
    await page.getByRole('link', { name: 'Rename', exact: true }).click()
    await title.fill('  ')
    await title.press('Enter')
    await textOf(page, '[role=alert]').toBe('A todo needs a title.')
    expect(await title.inputValue()).toBe('Bread')

    await title.fill('Rye bread')
    await title.press('Enter')
    await titles(page).toEqual(['Rye bread'])
    expect(await title.count()).toBe(0)
    expect(page.url()).toContain('filter=active')
  })

  test('a title that is too long is refused beside the field, and kept', async () => {
    const { me } = await startApp()
    const page = await open(me, '/', { javaScriptEnabled, expectedErrors: /422/ })
    await add(page, 'x'.repeat(1001))
    await textOf(page, '#new-error').toContain('at most 1,000 characters')
    await expect.poll(() => addField(page).inputValue()).toHaveLength(1001)
    expect(await addField(page).getAttribute('aria-invalid')).toBe('true')
  })

  test('a todo added to a long list is in view at once', async () => {
    const { me } = await startApp()
    await Promise.all(Array.from({ length: 60 }, (_, order) => me.add({ title: `Old ${order}`, order })))
    const page = await open(me, '/', { javaScriptEnabled })
    await add(page, 'Newest')
    await tick(page, 'Newest').waitFor()
    expect((await tick(page, 'Newest').boundingBox())?.y).toBeLessThan(400)
  })
})

test('More loads as it scrolls into view, and each todo is there once, in order', async () => {
  const { me } = await startApp()
  const old = Array.from({ length: 120 }, (_, order) => `Old ${order}`)
  await Promise.all(old.map((title, order) => me.add({ title, order })))
  // If the worker answered first, the server's page would follow, and the ticked row is not on that.
  const page = await open(me, '/', { serviceWorkers: 'block' })
  await add(page, 'Newest')
  await tick(page, 'Old 0').click()
  await titles(page).toEqual(['Newest', ...old.slice(1, 50), 'Old 0'])
  expect(await page.evaluate(() => scrollY)).toBe(0)

  await page.locator('#more').scrollIntoViewIfNeeded()
  await titles(page).toEqual(['Newest', ...old.slice(1, 100), 'Old 0'])
  await page.locator('#more').scrollIntoViewIfNeeded()
  await titles(page).toEqual([...old.slice(1), 'Newest', 'Old 0'])
  expect(await page.locator('#more').count()).toBe(0)
})

test('an edit saves on blur and cancels on Escape, and an Enter that composes a character saves nothing', async () => {
  const { me } = await startApp()
  await me.add('Tea')
  const page = await open(me)
  const title = page.getByRole('textbox', { name: 'Title' })

  await page.getByRole('link', { name: 'Rename Tea' }).click()
  await title.fill('Coffee')
  await title.press('Escape')
  await focused(page).toBe('Tea')

  await page.getByRole('link', { name: 'Rename Tea' }).click()
  await focused(page).toBe('Title')
  const input = await page.context().newCDPSession(page)
  await input.send('Input.imeSetComposition', { text: 'ち', selectionStart: 1, selectionEnd: 1 })
  await page.keyboard.press('Enter')
  await input.send('Input.insertText', { text: '茶' })
  await addField(page).click()
  await titles(page).toEqual(['Tea茶'])
  await focused(page).toBe('New todo')
  expect((await me.todos())[0]).toMatchObject({ title: 'Tea茶', version: 2 })
})

test('the page never reloads, and the focus goes to a neighbour when its row leaves', async () => {
  const { me } = await startApp()
  for (const title of ['One', 'Two']) await me.add(title)
  const page = await open(me, '/?filter=active')
  await page.evaluate(() => Object.assign(window, { sameLoad: true }))

  await tick(page, 'One').click()
  await focused(page).toBe('Two')
  await page.getByRole('button', { name: 'Delete Two' }).click()
  await focused(page).toBe('main')
  await page.getByRole('link', { name: 'Completed 1' }).click()
  await row(page, 'One').getByRole('link', { name: 'One', exact: true }).click()
  await textOf(page, '#pane h1').toBe('One')
  expect(await page.title()).toBe('One - Tickbox')
  expect(await page.evaluate(() => 'sameLoad' in window)).toBe(true)
})

test('pasting several lines offers a todo for each, or one of them all', async () => {
  const { me } = await startApp()
  const page = await open(me, '/', { permissions: ['clipboard-read', 'clipboard-write'] })
  const paste = async () => {
    await page.evaluate(() => navigator.clipboard.writeText('- Eggs\r\n\r\n- [ ] Flour p1\nSugar\n'))
    await addField(page).press('ControlOrMeta+v')
  }
  await paste()
  await page.getByRole('button', { name: 'Add one todo for each' }).click()
  await titles(page).toEqual(['Eggs', 'Flour', 'Sugar'])

  await paste()
  await page.getByRole('button', { name: 'Keep as one' }).click()
  expect(await addField(page).inputValue()).toBe('- Eggs - [ ] Flour p1 Sugar')
})

test('a double click acts on one todo, though the next has moved under the pointer', async () => {
  const { me } = await startApp()
  for (const title of ['One', 'Two']) await me.add(title)
  const page = await open(me)
  await page.getByRole('button', { name: 'Delete One' }).click()
  await titles(page).toEqual(['Two'])
  await page.mouse.down({ clickCount: 2 })
  await page.mouse.up({ clickCount: 2 })
  await add(page, 'Three')
  await titles(page).toEqual(['Two', 'Three'])
})

test('Back returns to the row that was opened, however far down, and no typed text is lost', async () => {
  const { me } = await startApp()
  await Promise.all(Array.from({ length: 70 }, (_, order) => me.add({ title: `Old ${order}`, order })))
  const page = await open(me)
  await addField(page).fill('Half typed')
  await page.locator('#more').scrollIntoViewIfNeeded()
  await page.getByRole('link', { name: 'Old 66', exact: true }).click()
  await notesField(page).fill('Typed last')

  await page.goBack()
  await focused(page).toBe('Old 66')
  await expect.poll(async () => (await tick(page, 'Old 66').boundingBox())?.y).toBeLessThan(720)
  expect(await addField(page).inputValue()).toBe('Half typed')
  await page.goForward()
  await textOf(page, '.notes').toBe('Typed last')
})
