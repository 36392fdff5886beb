import { describe, expect, test } from 'vitest'
import { share, startApp } from '../support/app'
import { ENGINES, openIn } from '../support/engines'
import { untilKept } from '../support/offline'
import { startProxy } from '../support/proxy'

const TITLES = '#rows .row .title'
const tick = (title: string) => `[role=checkbox][aria-label="${title}"]`

describe.each(ENGINES)('in %s', (engine) => {
  test('two people add, tick, undo and see each other’s changes', async () => {
    const app = await startApp()
    const ana = await app.setUp('ana')
    const ben = await app.addUser('ben')
    const { id: listId } = await ana.addList('Home')
    await share(ana, listId, ben)
    const tab = await openIn(engine, ana, `/lists/${listId}`)

    await tab.click('#new-todo')
    await tab.type('Bins tomorrow p1')
    await tab.press('Enter')
    await expect
      .poll(() => ben.todos())
      .toMatchObject([{ title: 'Bins', dueDate: '2026-12-17', priority: 'high' }])
    await ben.add({ title: 'Dust', listId })
    await tab.texts(TITLES).toEqual(['Bins', 'Dust'])

    await tab.click(tick('Bins'))
    await expect.poll(() => ben.titles('filter=completed')).toEqual(['Bins'])
    await tab.click('#toast button')
    await expect.poll(() => ben.titles('filter=completed')).toEqual([])
    await tab.click('nav a[href="/upcoming"]')
    await tab.texts(TITLES).toEqual(['Bins'])
  })

  test('changes made with no connection are sent when it is back', async () => {
    const app = await startApp()
    await app.me.add('Milk')
    const link = await startProxy(app)
    const tab = await openIn(engine, link.client)
    await untilKept(tab, 'Milk')

    link.fate = () => 'cut'
    await tab.goto('/')
    await tab.click(tick('Milk'))
    await tab.click('#new-todo')
    await tab.type('Eggs')
    await tab.press('Enter')
    await tab.texts(TITLES).toContain('Eggs')
    expect(await app.me.titles('filter=active')).toEqual(['Milk'])

    link.fate = () => 'pass'
    await expect.poll(() => app.me.titles('filter=active'), { timeout: 20_000 }).toEqual(['Eggs'])
  })
})
