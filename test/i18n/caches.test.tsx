/** @jsxImportSource hono/jsx */
import { render } from '@views/markup'
import { memoView } from '@views/memo-view'
import { t } from '@views/translate'
import { expect, test } from 'vitest'
import { ENGLISH } from '@/i18n/language'
import { share, startApp } from '../support/app'
import { followPage } from '../support/events'
import { PSEUDO } from '../support/pseudo-language'
import { latinWords } from './words'

const GREEK = /\p{Script=Greek}/u

test.each(['/', '/today', '/search?q=42'])('%s and its rows follow a change of language', async (path) => {
  const { me } = await startApp({}, { languages: [PSEUDO] })
  await me.add({ title: '42', dueDate: '2026-12-16', priority: 'high' })
  for (const _ of ['fresh', 'again']) {
    await me.api('PATCH', '/me', { language: 'en' })
    const { text } = await me.get(path)
    expect(text).toContain('Delete 42')
    expect(text).not.toMatch(GREEK)
    await me.api('PATCH', '/me', { language: 'qps' })
    expect(latinWords((await me.get(path)).text)).toEqual(['Tickbox'])
  }
})

test('two people who follow one list each hear of a change in their own language', async () => {
  const app = await startApp({}, { languages: [PSEUDO] })
  const [ann, ben] = [await app.setUp(), await app.addUser('7')]
  await ben.api('PATCH', '/me', { language: 'qps' })
  const { id: listId } = await ann.created('/lists', { name: '1' })
  await share(ann, listId, ben)
  const streams = [await followPage(ann, `/lists/${listId}`), await followPage(ben, `/lists/${listId}`)]
  await ann.created('/todos', { title: '42', priority: 'high', listId })
  const [first, second] = await Promise.all(streams.map(async (stream) => (await stream.next()).data))
  expect(first).toContain('Delete 42')
  expect(first).not.toMatch(GREEK)
  expect(second).toContain('42')
  expect(latinWords(second)).toEqual([])
})

test.each([
  ['a name', 'skip'],
  ['an object', {}],
])('a view that is memoised under %s follows the language', (_, key) => {
  const Skip = memoView(
    () => <p>{t('layout.skip')}</p>,
    () => key,
  )
  for (const language of [ENGLISH, PSEUDO, PSEUDO, ENGLISH]) {
    expect(render(<Skip />, language)).toBe(`<p>${language.format({ key: 'layout.skip' })}</p>`)
  }
})
