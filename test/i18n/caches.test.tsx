/** @jsxImportSource hono/jsx */
import { render } from '@views/markup'
import { memoView } from '@views/memo-view'
import { t } from '@views/translate'
import { expect, test } from 'vitest'
import { ENGLISH } from '@/i18n/language'
import { startApp } from '../support/app'
import { followPage } from '../support/events'
import { PSEUDO } from '../support/pseudo-language'
import { latinWords } from './words'

const GREEK = /\p{Script=Greek}/u

/** One user with a browser in each language, so that nothing but the language tells their requests apart. */
async function twoBrowsers() {
  const { me } = await startApp({}, { languages: [ENGLISH, PSEUDO] })
  return { english: me.with({ 'Accept-Language': 'en' }), pseudo: me.with({ 'Accept-Language': 'qps' }) }
}

test.each(['/', '/today', '/search?q=42'])(
  '%s and its rows come in the language of whoever asks',
  async (path) => {
    const { english, pseudo } = await twoBrowsers()
    await english.add({ title: '42', dueDate: '2026-12-16', priority: 'high' })
    for (const _ of ['fresh', 'cached']) {
      const { text } = await english.get(path)
      expect(text).toContain('Delete 42')
      expect(text).not.toMatch(GREEK)
      expect(latinWords((await pseudo.get(path)).text)).toEqual(['Tickbox'])
    }
  },
)

test('two pages that follow one list each hear of a change in their own language', async () => {
  const { english, pseudo } = await twoBrowsers()
  const streams = [
    await followPage(english, '/'),
    await followPage(pseudo, '/'),
    await followPage(english, '/'),
  ]
  await english.add({ title: '42', priority: 'high' })
  const [first, second, third] = await Promise.all(streams.map(async (stream) => (await stream.next()).data))
  expect(first).toContain('Delete 42')
  expect(first).not.toMatch(GREEK)
  expect(second).toContain('42')
  expect(latinWords(second)).toEqual([])
  expect(third).toBe(first)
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
