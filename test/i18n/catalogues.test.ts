import { readFileSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { entriesOf } from '@/i18n/language'
import { languageTags } from '@/languages'
import { packagePath } from '@/package-root'

/** Any other catalogue may have gaps, which English fills. */
const COMPLETE = ['de', 'es', 'fr', 'uk', 'zh-Hans']
/** These hold a library's English, so a translation may leave them out. */
const OPTIONAL = { 'validation.other': 'reason' }

const FORM = /(_ordinal)?_(zero|one|two|few|many|other)$/
const TAGS = languageTags()

const messagesOf = (tag: string) =>
  new Map(entriesOf(JSON.parse(readFileSync(packagePath(`locales/${tag}.json`), 'utf8'))))
const english = messagesOf('en')

/** `first_feminine_ordinal_one` has the stem `first_feminine`, and the base `first`. */
const stemOf = (key: string) => key.replace(FORM, '')
const baseOf = (key: string) => key.replace(/_\w+$/, '')
const englishStems = new Set([...english.keys()].map(stemOf))

const placeholdersIn = (text: string) =>
  [...text.matchAll(/\{\{(.*?)\}\}/g)].map(([, inside]) => inside.split(/, ?/))

function namesIn(key: string, text = '') {
  const names = placeholdersIn(text).map(([name]) => name)
  return [...new Set(names)]
    .filter((name) => name !== OPTIONAL[key])
    .sort()
    .join()
}

/** The English stem that a key translates. A variant that English lacks translates its base. */
const sourceOf = (key: string) => (englishStems.has(stemOf(key)) ? stemOf(key) : baseOf(key))

/** The keys that a stem needs in a language, given how English counts it. */
function formsOf(stem: string, tag: string) {
  const source = sourceOf(stem)
  if (english.has(source)) return [stem]
  const isOrdinal = english.has(`${source}_ordinal_other`)
  const rules = new Intl.PluralRules(tag, { type: isOrdinal ? 'ordinal' : 'cardinal' })
  return rules
    .resolvedOptions()
    .pluralCategories.map((form) => `${stem}${isOrdinal ? '_ordinal' : ''}_${form}`)
}

describe.each(TAGS)('%s', (tag) => {
  const messages = messagesOf(tag)
  const keys = [...messages.keys()]
  const known = keys.filter((key) => englishStems.has(baseOf(key)))

  test('is named by a language tag', () => {
    expect(Intl.getCanonicalLocales(tag)).toEqual([tag])
  })

  test('has no key that English lacks, and no empty message', () => {
    expect(keys.filter((key) => !englishStems.has(baseOf(key)) || !messages.get(key)?.trim())).toEqual([])
  })

  test('has exactly the plural and ordinal forms of its language', () => {
    const needed = [...new Set(known.map(stemOf))].flatMap((stem) => formsOf(stem, tag))
    expect({
      missing: needed.filter((key) => !messages.has(key)),
      extra: known.filter((key) => !needed.includes(key)),
    }).toEqual({ missing: [], extra: [] })
  })

  test('has the placeholders that English has', () => {
    // Where `_one` is also for 21, it has to show the number.
    const isOneOnlyOne = new Intl.PluralRules(tag).select(21) !== 'one'
    const wrong = known.filter((key) => {
      const source = sourceOf(key)
      const models = [source, `${source}_other`, `${source}_ordinal_other`]
      if (isOneOnlyOne && key.endsWith('_one')) models.push(`${source}_one`)
      const allowed = models
        .filter((model) => english.has(model))
        .map((model) => namesIn(key, english.get(model)))
      return !allowed.includes(namesIn(key, messages.get(key)))
    })
    expect(wrong).toEqual([])
  })

  test('has a variant for each form that a placeholder asks for, and asks for each that it has', () => {
    const asked = [...messages.values()].flatMap(placeholdersIn).flatMap(([, ...forms]) => forms)
    const variants = known
      .map(stemOf)
      .filter((stem) => !englishStems.has(stem))
      .map((stem) => stem.slice(stem.indexOf('_') + 1))
    expect(new Set(asked.filter((form) => form !== 'capital'))).toEqual(new Set(variants))
  })

  test.runIf(COMPLETE.includes(tag))('is complete', () => {
    const stems = new Set(keys.map(stemOf))
    expect([...englishStems].filter((stem) => !stems.has(stem))).toEqual([])
  })
})
