import { msg, type Text } from '@/i18n/message'
import english from '../../../../locales/en.json'

type Name = keyof typeof english.import.labels

// `Object.entries` forgets the type of the keys.
const NAMES = new Map(Object.entries(english.import.labels).map(([name, label]) => [label, name as Name]))

/** Readers label what they keep in the notes in English. A label that only the file knows stays as written. */
export function labelInWords(label: string): Text {
  const name = NAMES.get(label)
  if (name) return msg(`import.labels.${name}`)
  const number = /^Column (\d+)$/.exec(label)?.[1]
  return number ? msg('import.column', { number }) : label
}
