import { msg } from '@/i18n/message'
import { Invalid } from '@/model/errors'
import type { ImportFormat } from '@/model/transfer/formats'
import type { ParsedFile, ReadOptions } from '@/model/transfer/parsed-file'
import { Ambiguous } from '@/model/transfer/questions'
import { ReadContext } from './context'
import { decodeText } from './decode'
import { readText } from './detect'
import { excerpt } from './draft'
import { normalise } from './normalise'
import { refuseOtherBytes } from './other-files'
import { checkSize, refusal } from './refusals'
import { isZip, unzip } from './zip'

const EXPORTS = /\.(csv|tsv|json|ics)$/i
const READABLE = /\.(csv|tsv|json|ics|txt|md|org|taskpaper)$/i

/** Throws Invalid for another kind of file, Ambiguous for a question to the user, and TooLarge. */
export function readTodos(bytes: Uint8Array, options: ReadOptions): ParsedFile {
  if (!options.isUnlimited) checkSize(bytes.length, 'import.tooLarge.file')
  const context = new ReadContext(options)
  const format = isZip(bytes) ? readZip(bytes, context) : readFile(bytes, options.filename ?? '', context)
  return normalise(format, context)
}

function readFile(bytes: Uint8Array, path: string, context: ReadContext): ImportFormat {
  refuseOtherBytes(bytes)
  return readText(decodeText(bytes, context), path.split(/[/\\]/).at(-1) ?? '', context)
}

function readZip(zip: Uint8Array, context: ReadContext): ImportFormat {
  const files = unzip(zip, READABLE)
  // Beside an app's export, a text file is a read-me or an attachment.
  const hasExport = files.some(({ name }) => EXPORTS.test(name))
  let format: ImportFormat | undefined
  for (const { name, bytes } of files) {
    const isAttachment = /(^|\/)attachments\//i.test(name) || (hasExport && !EXPORTS.test(name))
    if (!bytes?.length || isAttachment) {
      context.warn(null, msg('import.zip.leftOut', { name: excerpt(name) }))
      continue
    }
    const read = readZipped(bytes, name, context)
    format ??= read
  }
  if (format) return format
  throw refusal(msg('import.zip.noTodos'))
}

function readZipped(bytes: Uint8Array, name: string, context: ReadContext): ImportFormat {
  context.file = name
  try {
    return readFile(bytes, name, context)
  } catch (error) {
    if (!(error instanceof Invalid)) throw error
    const text = msg('import.zip.refusalIn', { name, message: error.text })
    throw error instanceof Ambiguous ? new Ambiguous(text, error.question) : refusal(text)
  } finally {
    context.file = undefined
  }
}
