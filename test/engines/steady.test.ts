import { describe, expect, test } from 'vitest'
import { share, startApp } from '../support/app'
import { ENGINES, openIn } from '../support/engines'

const TITLES = '#rows .row .title'
const tick = (title: string) => `#rows [role=checkbox][aria-label="${title}"]`

const ticked = () =>
  [...document.querySelectorAll('#rows [aria-checked=true]')].map((tick) => tick.getAttribute('aria-label'))

const places = () =>
  [...document.querySelectorAll('#rows .row')].map((row) => `${row.id} ${row.getBoundingClientRect().top}`)

/** Not every engine's driver has a touch screen, so these are the events that one would cause. */
function touch(events: [string, number[]][]) {
  for (const [type, [clientX, clientY]] of events) {
    const finger = { clientX, clientY, pointerType: 'touch', pointerId: 7, isPrimary: true, bubbles: true }
    document.elementFromPoint(clientX, clientY).dispatchEvent(new PointerEvent(type, finger))
  }
}

/** A hand that hovers, however long a slow machine takes over a story. It returns what stops it. */
async function fidget(tab) {
  const timer = await tab.evaluate(() => setInterval(() => dispatchEvent(new Event('pointermove')), 100))
  return () => tab.evaluate((timer) => clearInterval(timer), timer)
}

describe.each(ENGINES)('in %s', (engine) => {
  test('rows move only once the user is still, whoever ticks or adds, or when a long press drags one', async () => {
    const app = await startApp()
    const ana = await app.setUp('ana')
    const ben = await app.addUser('ben')
    const { id: listId } = await ana.addList('Shop')
    await share(ana, listId, ben)
    const todos = []
    for (const title of ['Apples', 'Bread', 'Cheese', 'Dates', 'Eggs'])
      todos.push(await ana.add({ title, listId }))
    const tab = await openIn(engine, ana, `/lists/${listId}?filter=active`)
    const keepStill = await fidget(tab)
    const before = await tab.evaluate(places)
    const [apples, bread, cheese] = [
      await tab.centreOf(tick('Apples')),
      await tab.centreOf(tick('Bread')),
      await tab.centreOf(tick('Cheese')),
    ]

    for (const place of [apples, bread, cheese]) await tab.clickAt(place)
    await tab.texts('#progress').toEqual(['3 of 5 completed'])
    await tab.clickAt(bread)
    await tab.texts('#progress').toEqual(['2 of 5 completed'])
    await ben.api('POST', `/todos/${todos[3].id}/complete`)
    await ben.add({ title: 'Figs', listId, order: -1e6 })
    await tab.texts('#progress').toEqual(['3 of 6 completed'])
    expect(await tab.evaluate(ticked)).toEqual(['Apples', 'Cheese', 'Dates'])
    expect(await tab.evaluate(places)).toEqual(before)

    // A new name makes the page ask for itself again, and morph.
    await ana.api('PATCH', `/lists/${listId}`, { name: 'Market' })
    await tab.texts('h1').toEqual(['Market'])
    expect(await tab.evaluate(ticked)).toEqual(['Apples', 'Cheese', 'Dates'])
    expect(await tab.evaluate(places)).toEqual(before)

    await keepStill()
    await tab.texts(TITLES).toEqual(['Figs', 'Bread', 'Eggs'])

    // A finger that scrolls reorders nothing, and one that rests first drags.
    await tab
      .until(() => document.getAnimations().some(({ effect }) => effect.target.matches('.row')))
      .toBe(false)
    const [from, to] = [await tab.centreOf('#rows .options'), await tab.centreOf(tick('Eggs'))]
    await tab.evaluate(touch, Object.entries({ pointerdown: from, pointermove: to, pointerup: to }))
    await tab.evaluate(touch, Object.entries({ pointerdown: from }))
    await tab.texts('.dragging .title').toEqual(['Figs'])
    expect(await ben.titles('filter=active')).toEqual(['Figs', 'Bread', 'Eggs'])
    await tab.evaluate(touch, Object.entries({ pointermove: to, pointerup: to }))
    await expect.poll(() => ben.titles('filter=active')).toEqual(['Bread', 'Eggs', 'Figs'])
  })

  test('a long list stays where it is while the user types, comes Back, or ticks with no script', async () => {
    const { me } = await startApp()
    await Promise.all(Array.from({ length: 40 }, (_, order) => me.add({ title: `Old ${order}`, order })))
    const tab = await openIn(engine, me)
    const scrolled = () => Math.round(scrollY)

    await tab.click('#new-todo')
    await tab.type('Newest')
    await tab.press('Enter')
    await expect.poll(() => me.titles()).toContain('Newest')
    await tab.texts('#progress').toEqual(['0 of 41 completed'])
    const afterAdding = await tab.evaluate(scrolled)
    expect(afterAdding).toBeGreaterThan(500)
    await tab.type('Next one')
    await tab.until(() => document.querySelector('input#new-todo').value).toBe('Next one')
    expect(await tab.evaluate(scrolled)).toBe(afterAdding)

    await tab.evaluate(() => scrollTo(0, 900))
    await tab.click('nav a[href="/today"]')
    await tab.texts('h1').toEqual(['Today'])
    await tab.evaluate(() => history.back())
    await tab.texts(TITLES).toContain('Old 39')
    await tab.until(scrolled).toBe(900)

    // A form's own submit() goes past the script, as a click does where there is none.
    await tab.evaluate((selector) => document.querySelector(selector).form.submit(), tick('Old 25'))
    await expect.poll(() => me.titles('filter=completed')).toEqual(['Old 25'])
    await tab.texts('.row:target .title').toEqual(['Old 26'])
    await expect.poll(async () => Math.abs((await tab.centreOf(tick('Old 26')))[1] - 350)).toBeLessThan(200)
  })
})
