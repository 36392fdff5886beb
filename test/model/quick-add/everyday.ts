import { expect, test } from 'vitest'
import { read, rows } from './context'

interface Cases {
  /** Rows of `title | phrase | date | time | repeat`, with the date as `MM-DD` if it is in 2027. */
  read: string
  /** Lines that stay whole. */
  titles: string
}

const withoutAccents = (text: string) => text.normalize('NFD').replace(/\p{Mn}/gu, '')

/** What every language that quick add reads is held to. */
export function testEverydayForms(language: string, cases: Cases) {
  test.each(rows(cases.read))('“%s %s” is read', (title, phrase, date, time, repeat) => {
    const when = {
      title,
      dueDate: date.length === 5 ? `2027-${date}` : date,
      dueTime: time || null,
      repeat: repeat ? `FREQ=${repeat}` : null,
    }
    for (const typed of [phrase, phrase.toLowerCase(), phrase.toUpperCase(), withoutAccents(phrase)]) {
      expect(read(`${title} ${typed}`, { language })).toMatchObject(when)
    }
  })

  test.each(rows(cases.titles))('“%s” stays whole', (title) => {
    expect(read(title, { language })).toMatchObject({ title, dueDate: null, dueTime: null, repeat: null })
  })
}
