import { expect, test } from 'vitest'
import { languageFor, languageTags } from '@/languages'
import { readWhen } from '@/model/quick-add'
import { storedPhrasebook } from '@/todos/phrasebooks'
import { CONTEXT, read } from './context'

const TRANSLATED = languageTags().filter((tag) => storedPhrasebook(tag)?.phrases)
const QUOTED = /[„“«「]\s*([^„“”«»「」]+?)\s*[“”»」]/g

test.each(languageTags())('every example of what to type in %s is read', (language) => {
  const said = (key) => languageFor(language).format({ key, values: { phrase: '…' } })
  const quotedIn = (key) => [...said(key).matchAll(QUOTED)].map(([, it]) => it).filter((it) => it !== '…')
  const examples = [
    said('details.phraseExample'),
    ...quotedIn('refusals.todo.phrase'),
    ...quotedIn('empty.hint.upcoming'),
  ]
  // In summer, none of them has just gone by.
  const context = { ...CONTEXT, language, now: { date: '2027-07-07', time: '10:00' } }
  expect(examples).toHaveLength(6)
  for (const example of examples) {
    expect(readWhen(example, context), example).not.toBeNull()
    expect(read(`Kim ${example}`, context).title, example).toBe('Kim')
  }
})

test.each(TRANSLATED)('the lines that name the signs of %s stay whole', (language) => {
  const { names, allIsTitle, firstWordIsTitle } = storedPhrasebook(language)
  for (const line of Object.keys({ ...names, ...allIsTitle, ...firstWordIsTitle })) {
    expect.soft(read(line, { language }).title).toBe(line)
  }
})

test.each(TRANSLATED)('English is read the same for someone who has chosen %s', (language) => {
  const lines = [
    'Ring the bank at 2pm',
    'Tomorrow ring the bank at 9 am',
    'Renew the lease on 3 April',
    'Bins every other monday at 7:30 #home',
    'Meet around 5pm',
    'Read John 3:16',
    'Book a table for Friday at 19:00',
  ]
  for (const line of lines) expect(read(line, { language })).toEqual(read(line))
})

test.each(['en', 'uk'])('no other language is read for someone who has chosen %s', (language) => {
  for (const title of ['Call Kim morgen', 'Call Kim demain à 15h', 'Call Kim cada lunes']) {
    expect(read(title, { language })).toMatchObject({ title, dueDate: null })
  }
})

test('a tag or a priority may stand before the date, and part of the date may open the line', () => {
  const german = { language: 'de' }
  const dentist = { title: 'Zahnarzt', dueDate: '2027-03-11' }
  expect(read('Zahnarzt #kinder morgen', german)).toMatchObject({ ...dentist, tags: ['kinder'] })
  expect(read('Zahnarzt P1 morgen', german)).toMatchObject({ ...dentist, priority: 'high' })
  expect(read('Morgen Zahnarzt um 15 Uhr', german)).toMatchObject({ ...dentist, dueTime: '15:00' })
})

test('a repeat and its time are two chips in any language', () => {
  const line = 'Piscine tous les lundis à 18h'
  const { chips } = read(line, { language: 'fr' })
  expect(chips.map(({ words }) => words)).toEqual(['tous les lundis', 'à 18h'])
  expect(read(line, { language: 'fr', keep: [chips[1].key] })).toMatchObject({
    title: 'Piscine à 18h',
    dueTime: null,
    repeat: 'FREQ=WEEKLY;BYDAY=MO',
  })
})
