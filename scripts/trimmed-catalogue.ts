import type { Plugin } from 'esbuild'
import { type Catalogue, entriesOf } from '@/i18n/language'
import english from '../locales/en.json'

const MESSAGES = new Map(entriesOf(english))

/**
 * Puts each message's words in the place of its key, which saves holding the key twice. A key that is in no
 * catalogue is its own wording. Plurals, and keys that end in a `${…}`, are still looked up.
 */
export function withMessagesInlined(code: string): string {
  return code.replace(/"(\w+\.[\w.]+)"/g, (literal, key) =>
    MESSAGES.has(key) ? JSON.stringify(MESSAGES.get(key)) : literal,
  )
}

/** Gives a bundle only the messages whose keys some code has: written out, or ending in a `${…}`. */
export function trimmedCatalogue(code: string): Plugin {
  const isUsed = (key: string): boolean =>
    code.includes(`"${key.replace(/_\w+$/, '')}"`) || code.includes(`\`${key.replace(/[^.]+$/, '')}\${`)
  const contents = JSON.stringify(trim(english, isUsed))
  return {
    name: 'trimmed-catalogue',
    setup: (build) => build.onLoad({ filter: /locales.en\.json$/ }, () => ({ contents, loader: 'json' })),
  }
}

function trim(catalogue: Catalogue, isUsed: (key: string) => boolean, prefix = ''): Catalogue {
  const kept: Catalogue = {}
  for (const [name, entry] of Object.entries(catalogue)) {
    const rest = typeof entry === 'string' ? entry : trim(entry, isUsed, `${prefix}${name}.`)
    if (typeof rest === 'string' ? isUsed(prefix + name) : Object.keys(rest).length > 0) kept[name] = rest
  }
  return kept
}
