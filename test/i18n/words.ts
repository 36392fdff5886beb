import { elements, textOf } from '../support/html'

const READABLE_ATTRIBUTES = [
  'aria-label',
  'aria-description',
  'placeholder',
  'title',
  'alt',
  'label',
  'hx-confirm',
]

/** What is the same in every language: keys, code, and the names of time zones and languages. */
const UNTRANSLATED = /<(kbd|code)\b.*?<\/\1>|<select[^>]* name="(?:timeZone|language)".*?<\/select>/gs
const ADDRESSES_AND_IDS = /https?:\/\/\S+|\b[\da-f]{8}-[\w-]+/g

/** The words that a user can see or hear in some HTML, and that have Latin letters, as no pseudo-word has. */
export function latinWords(html: string): string[] {
  const text = html.replace(UNTRANSLATED, '')
  const attributes = elements({ text }).flatMap((element) => READABLE_ATTRIBUTES.map((name) => element[name]))
  const readable = [textOf({ text }), ...attributes].join(' ').replace(ADDRESSES_AND_IDS, '')
  return [...new Set(readable.match(/[a-z]+/gi))]
}
