import type { ImportFormat } from '@/model/transfer/formats'
import type { ParsedFile, ReadOptions } from '@/model/transfer/parsed-file'
import { ReadContext } from './context'
import { decodeText } from './decode'
import { readText } from './detect'
import { normalise } from './normalise'
import { refuseOtherBytes } from './other-files'
import { readZip } from './read-zip'
import { checkSize } from './refusals'
import { isZip } from './zip'

/** Throws Invalid for another kind of file, Ambiguous for a question to the user, and TooLarge. */
export function readTodos(bytes: Uint8Array, options: ReadOptions): ParsedFile {
  if (!options.isUnlimited) checkSize(bytes.length, 'import.tooLarge.file')
  const context = new ReadContext(options)
  const format = isZip(bytes)
    ? readZip(bytes, context, readFile)
    : readFile(bytes, options.filename ?? '', context)
  return normalise(format, context)
}

function readFile(bytes: Uint8Array, path: string, context: ReadContext): ImportFormat {
  refuseOtherBytes(bytes)
  return readText(decodeText(bytes, context), path.split(/[/\\]/).at(-1) ?? '', context)
}
