import { expect, test } from 'vitest'
import { share, startApp } from '../../support/app'
import type { Client } from '../../support/client'
import { elements } from '../../support/html'

async function offered(me: Client, title: string, more = {}) {
  const preview = await me.htmx().get(`/todos/preview?${new URLSearchParams({ title, ...more })}`)
  expect(preview.status).toBe(200)
  return elements(preview).flatMap((element) => (element.role === 'option' ? element['data-text'] : []))
}

test('a sign brings the user’s own tags, lists and people that begin as typed', async () => {
  const app = await startApp()
  const [ana, ben] = [await app.setUp('ana'), await app.addUser('ben')]
  const { id: listId } = await ana.addList('Café jobs')
  await share(ana, listId, ben)
  await ana.add({ title: 'Rent', tags: ['money', 'monthly', 'home'] })
  await ben.add({ title: 'Secret', tags: ['moped'] })

  expect(await offered(ana, 'Pay #Mo')).toEqual(['#money', '#monthly'])
  expect(await offered(ana, 'Pay #h tomorrow', { caret: '6' })).toEqual(['#home'])
  expect(await offered(ana, 'Pay +cafe j')).toEqual(['+Café jobs'])
  expect(await offered(ana, 'Pay +caf @b')).toEqual(['@ben'])
  expect(await offered(ana, 'Pay @', { listId })).toEqual(['@ana', '@ben'])
  for (const line of [
    'Pay @',
    'Learn C++',
    'Bring a +1',
    '2 + ',
    'Mail me@b',
    'Say "hi #mo',
    '#%',
    '#\0',
    '\0',
  ])
    expect(await offered(ana, line), line).toEqual([])
})

test('the title of a completed todo of the list offers it again, unless it was a repeat', async () => {
  const { me } = await startApp()
  const { id: listId } = await me.addList('Groceries')
  const long = `Crème fraîche, ${'the thick kind '.repeat(6)}in a tub`
  for (const title of ['Milk', 'Milk', 'Milk powder', long]) await me.add({ title, listId, completed: true })
  await me.add({ title: 'Millet', listId })
  const { id } = await me.add({ text: 'Mill the flour every day', listId })
  await me.api('POST', `/todos/${id}/complete`)

  expect(await offered(me, 'mil', { listId })).toEqual(['Milk', 'Milk powder'])
  expect(await offered(me, long.toUpperCase(), { listId })).toEqual([long])
  expect(await offered(me, '+groc milk p')).toEqual(['Milk powder'])
  expect([await offered(me, 'milk'), await offered(me, 'm', { listId })]).toEqual([[], []])
})
