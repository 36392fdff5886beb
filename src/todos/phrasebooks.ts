import { existsSync, readFileSync } from 'node:fs'
import type { Phrasebook } from '@/model/quick-add/phrasebook'
import { packagePath } from '@/package-root'

const read = new Map<string, Phrasebook | undefined>()

/** Quick add's words in a language, if it has any. The file is read when someone first needs it. */
export function storedPhrasebook(tag: string): Phrasebook | undefined {
  if (!read.has(tag)) {
    const file = packagePath(`locales/quick-add/${tag}.json`)
    read.set(tag, existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')) : undefined)
  }
  return read.get(tag)
}
