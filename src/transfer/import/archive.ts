import { Readable } from 'node:stream'
import { buffer } from 'node:stream/consumers'
import { crc32 } from 'node:zlib'
import { type Entry, fromRandomAccessReaderPromise, RandomAccessReader, type ZipFile } from 'yauzl'
import { msg } from '@/i18n/message'
import type { ArchivedFile, ReadOptions } from '@/model/transfer/parsed-file'
import type { Warning } from '@/model/transfer/warnings'
import { excerpt } from './read/draft'
import { checkSize, checkWholeSize, refusal } from './read/refusals'
import { isZip, MAX_ENTRIES, NOT_CONTENT } from './read/zip'
import { type Bytes, chunksOf, keeperBeside, load, partOf } from './scratch-file'

// The zip that an export writes. It may be far larger than memory, so each file is read only when it is stored.
// Someone who unpacks and zips it again gets a folder above these two.

const JSON_PATH = /^([^/]+\/)?tickbox\.json$/i
const FILE_PATH = /^(?:[^/]+\/)?attachments\/([^/]+)\/[^/]+$/i

export interface Archive {
  json: Bytes
  files: Map<string, ArchivedFile>
  warnings: Warning[]
}

/** Undefined for any other file or zip, and for one whose directory is damaged: `readTodos` deals with those. */
export async function openArchive(bytes: Bytes, { isUnlimited }: ReadOptions): Promise<Archive | undefined> {
  if (!isZip(load(partOf(bytes, 0, 4)))) return undefined
  const entries = await entriesOf(bytes).catch(() => new Map<string, ArchivedFile>())
  const files = new Map<string, ArchivedFile>()
  const warnings: Warning[] = []
  let json: ArchivedFile | undefined
  for (const [name, file] of entries) {
    const fileId = FILE_PATH.exec(name)?.[1]
    if (fileId) files.set(fileId.toLowerCase(), file)
    else if (!json && JSON_PATH.test(name)) json = file
    else warnings.push({ line: null, message: msg('import.zip.leftOut', { name: excerpt(name) }) })
  }
  const isAmongOtherExports = files.size === 0 && warnings.length > 0
  if (!json || isAmongOtherExports) return undefined
  if (!isUnlimited) checkSize(json.size, 'import.tooLarge.unzipped')
  return { json: await extract(json, bytes), files, warnings }
}

class BytesReader extends RandomAccessReader {
  constructor(private readonly bytes: Bytes) {
    super()
  }

  override _readStreamForRange(start: number, end: number): Readable {
    return Readable.from(chunksOf(partOf(this.bytes, start, end)), { objectMode: false })
  }
}

async function entriesOf(bytes: Bytes): Promise<Map<string, ArchivedFile>> {
  const zip = await fromRandomAccessReaderPromise(new BytesReader(bytes), bytes.length, { autoClose: false })
  const entries = new Map<string, ArchivedFile>()
  if (zip.entryCount > MAX_ENTRIES) return entries
  for await (const entry of zip.eachEntry()) {
    if (NOT_CONTENT.test(entry.fileName)) continue
    entries.set(entry.fileName, { size: entry.uncompressedSize, read: () => contentOf(zip, entry) })
  }
  return entries
}

/** yauzl holds an entry to the size that it declares, but leaves its checksum to us. */
async function* contentOf(zip: ZipFile, entry: Entry): AsyncGenerator<Uint8Array> {
  let checksum = 0
  try {
    for await (const chunk of await zip.openReadStreamPromise(entry)) {
      checksum = crc32(chunk, checksum)
      yield chunk
    }
  } catch {
    throw refusal(msg('import.zip.damaged'))
  }
  if (checksum !== entry.crc32) throw refusal(msg('import.zip.damaged'))
}

/** Into memory or the temporary file, whichever holds the zip. */
async function extract(file: ArchivedFile, zip: Bytes): Promise<Bytes> {
  if ('descriptor' in zip) {
    const keep = keeperBeside(zip)
    for await (const chunk of file.read()) keep(chunk)
    return { ...zip, start: zip.start + zip.length, length: file.size }
  }
  checkWholeSize(file.size)
  return buffer(Readable.from(file.read()))
}
