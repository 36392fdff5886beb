import { msg } from '@/i18n/message'
import { TooLarge } from '@/model/errors'
import type { ImportFormat } from '@/model/transfer/formats'
import { isNotionPage, NotionExport } from '@/transfer/formats/notion/export'
import type { ReadContext } from './context'
import { excerpt } from './draft'
import { refuseOtherZip } from './other-files'
import { readParts } from './parts'
import { refusal } from './refusals'
import { isZip, unpacker, type ZipEntry, zipEntries } from './zip'

type ReadFile = (bytes: Uint8Array, path: string, context: ReadContext) => ImportFormat

const MAX_FILES = 10_000
const EXPORTS = /\.(csv|tsv|json|ics)$/i
const TEXTS = /\.(txt|md|markdown|org|taskpaper)$/i
const ATTACHMENT = /(^|\/)attachments\//i
/** What Google Takeout and Vikunja add, and the settings of an Obsidian vault. */
const BOOKKEEPING = /(^|\/)(archive_browser\.html|Keep\/Labels\.txt|VERSION)$|(^|\/)\.obsidian\//
/** Takeout's folders are named in the user's language. Tasks and Keep are JSON; its tables are contacts, places and the like. */
const OTHER_GOOGLE_DATA = /(^|\/)Takeout\/[^/]+\/(?!.*\.(json|ics)$)/
const EMPTY_JSON = 'null\n'.length

export function readZip(zip: Uint8Array, context: ReadContext, readFile: ReadFile): ImportFormat {
  const entries = withoutBookkeeping(withInnerZips(zip))
  const files = entries.filter(
    ({ name, size }) => size > 0 && !ATTACHMENT.test(name) && !OTHER_GOOGLE_DATA.test(name),
  )
  const exports = files.filter(({ name }) => EXPORTS.test(name))
  // Beside an app's export, a text file is a read-me or an attachment.
  const wanted = exports.length > 0 ? exports : files.filter(({ name }) => TEXTS.test(name))
  if (wanted.length > MAX_FILES) throw new TooLarge(msg('import.zip.tooManyFiles'))

  const unpack = unpacker()
  const notion = new NotionExport(files, unpack)
  const parts = notion.withoutViews(wanted, context).map((entry) => ({
    name: entry.name,
    read(): ImportFormat {
      const before = context.drafts.length
      const format = readFile(notion.bytesOf(entry), entry.name, context)
      notion.addPages(entry, context.drafts.slice(before))
      return format
    },
  }))
  const format = readParts(parts, context)
  if (!format) throw refusal(msg('import.zip.noTodos'))

  const used = new Set([...wanted, ...notion.usedPages])
  for (const { name } of entries.filter((entry) => !used.has(entry))) {
    const shown = isNotionPage(name) ? name.replace(/ [\da-f]{32}/g, '') : name
    context.warn(null, msg('import.zip.leftOut', { name: excerpt(shown) }))
  }
  return format
}

/** One level deep, which is how Notion wraps its export. A zip on one of its pages is an attachment. */
function withInnerZips(zip: Uint8Array): ZipEntry[] {
  const entries = zipEntries(zip)
  const names = entries.map(({ name }) => name)
  refuseOtherZip(names)
  if (names.some(isNotionPage)) return entries
  const unpack = unpacker()
  return entries.flatMap((entry) => {
    if (!/\.zip$/i.test(entry.name) || ATTACHMENT.test(entry.name)) return [entry]
    const bytes = unpack(entry)
    return isZip(bytes) ? zipEntries(bytes) : [entry]
  })
}

function withoutBookkeeping(entries: ZipEntry[]): ZipEntry[] {
  const names = new Set(entries.map(({ name }) => name))
  return entries.filter(({ name, size }) => {
    const isCopyOfJson = name.endsWith('.html') && names.has(name.replace(/html$/, 'json'))
    const isNoFilters = /(^|\/)filters\.json$/.test(name) && size <= EMPTY_JSON
    return !BOOKKEEPING.test(name) && !isCopyOfJson && !isNoFilters
  })
}
