import type { Plugin } from 'esbuild'
import type { Catalogue } from '@/i18n/language'
import english from '../locales/en.json'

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
