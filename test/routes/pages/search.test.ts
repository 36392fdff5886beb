import fc from 'fast-check'
import { expect, test } from 'vitest'
import { fold } from '@/model/text'
import { matches, readSearch, searchText } from '@/model/todo/search'
import { startApp } from '../../support/app'
import { rowsOf } from '../../support/html'
import { addAll } from '../../support/todos'

/** What the page finds, once the API and the offline search are seen to agree with it. */
async function find(me, todos, q: string): Promise<string[]> {
  const query = `q=${encodeURIComponent(q)}`
  const titles = rowsOf(await me.get(`/search?${query}`))
  expect(await me.titles(query), q).toEqual(titles)
  expect(
    todos.filter((todo) => matches(todo, readSearch(q))).map(({ title }) => title),
    q,
  ).toEqual(titles)
  return titles
}

test('a user finds words however they are punctuated, and phrases in quotes', async () => {
  const { me } = await startApp()
  const found = {
    email: ['E-mail Jo', 'Sort email'],
    'e-mail': ['E-mail Jo', 'Sort email'],
    obrien: ['Ring O’Brien'],
    "kid's": ['Kids party'],
    usa: ['U.S.A. trip'],
    'follow-up': ['Follow up'],
    '5550109999': ['Dial (555) 010-9999'],
    '555.010.9999': ['Dial (555) 010-9999'],
    '1.5': ['Cut 1.5 m'],
    '.net': ['Learn .NET'],
    '"oat milk"': ['Get oat milk'],
    '“oat milk” get': ['Get oat milk'],
    '‘oat milk’': ['Get oat milk'],
    '"oat mi': ['Get oat milk'],
    '"hello there"': ['Say "hello out there"'],
  }
  const others = ['Milk the oat', 'Fetch the mail', 'Cut 15 m', 'Mend net']
  await addAll(me, [...new Set(Object.values(found).flat()), ...others])
  const todos = await me.todos()
  for (const [q, titles] of Object.entries(found)) expect(await find(me, todos, q), q).toEqual(titles)
  expect((await me.get('/search?q=email')).text).toContain('<mark>E-mail</mark>')
  expect((await me.get('/search?q=%22oat+milk%22')).text).toContain('<mark>oat milk</mark>')
})

const textOf = (maxLength: number) =>
  fc.string({ unit: fc.constantFrom(...`aabbÉß12🛒   -–.,/('’"“”«%_!\\`), minLength: 1, maxLength })

const holdsEveryWord = (todo, q: string): boolean =>
  fold(q)
    .split(/\s+/)
    .every((word) => searchText(todo).includes(word))

test('a todo that holds every word as it was typed is always found', () => {
  const property = fc.property(textOf(24), textOf(6), (q, filler) => {
    fc.pre(q.trim() !== '')
    const title = q.split(' ').reverse().join(` ${filler} `)
    expect(matches({ title, notes: '', tags: [] }, readSearch(q))).toBe(true)
  })
  fc.assert(property, { seed: 13, numRuns: 3_000 })
})

test('the page, the API and the offline search find the same todos, and lose none', async () => {
  const { me } = await startApp()
  for (const text of fc.sample(textOf(40), { seed: 13, numRuns: 40 }))
    await me.add(`x${text.replace(/ +/g, ' ')}x`)
  const todos = await me.todos()
  for (const q of fc.sample(textOf(5), { seed: 14, numRuns: 80 }).filter((text) => text.trim())) {
    const literal = todos.filter((todo) => holdsEveryWord(todo, q)).map(({ title }) => title)
    expect(await find(me, todos, q), q).toEqual(expect.arrayContaining(literal))
  }
})
