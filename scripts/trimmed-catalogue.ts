import { readdirSync, readFileSync } from 'node:fs'
import { parse } from 'node:path'
import { entriesOf } from '@/i18n/language'
import type { WorkerCatalogue } from '@/model/assets'
import { packagePath } from '@/package-root'

/** For each file in `locales/`, the messages whose keys some code has. English fills a translation's gaps. */
export function trimmedCatalogues(code: string): Omit<WorkerCatalogue, 'phrasebooks'>[] {
  return readdirSync(packagePath('locales'))
    .filter((file) => file.endsWith('.json'))
    .map((file) => {
      const tag = parse(file).name
      const used = [...messagesOf('en'), ...messagesOf(tag)].filter(([key]) => isUsed(key, code))
      return { tag, messages: Object.fromEntries(used) }
    })
}

const messagesOf = (tag: string): [string, string][] =>
  entriesOf(JSON.parse(readFileSync(packagePath(`locales/${tag}.json`), 'utf8')))

/** A key is written out, or ends in a `${…}`. */
const isUsed = (key: string, code: string): boolean =>
  code.includes(`"${key.replace(/_\w+$/, '')}"`) || code.includes(`\`${key.replace(/[^.]+$/, '')}\${`)
