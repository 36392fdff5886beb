import { isUtf8 } from 'node:buffer'
import { inflateRawSync } from 'node:zlib'
import { codeOf } from '@/db/failures'
import { msg } from '@/i18n/message'
import { type Invalid, TooLarge } from '@/model/errors'
import { LIMITS } from '@/model/limits'
import { checkSize, refusal } from './refusals'

// The directory is read here because yauzl only works asynchronously, and fflate either trusts the declared
// sizes or, as a stream, takes the entries of a zip inside the zip for its own.

export const MAX_ENTRIES = 200_000
const IN_ZIP64 = 0xffffffff

/** Folders, and what macOS adds. */
export const NOT_CONTENT = /\/$|(^|\/)(__MACOSX\/|\._|\.DS_Store)/

export interface ZipEntry {
  name: string
  size: number
  isDeflated: boolean
  packed: Buffer
}

export const isZip = (bytes: Uint8Array): boolean =>
  ['504b0304', '504b0506'].includes(Buffer.from(bytes.subarray(0, 4)).toString('hex'))

export const isWorkbook = (bytes: Uint8Array): boolean =>
  isZip(bytes) && zipEntries(bytes).some(({ name }) => name === 'xl/workbook.xml')

/** The files in a zip, none of them unpacked yet. */
export function zipEntries(bytes: Uint8Array): ZipEntry[] {
  const zip = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length)
  const entries: ZipEntry[] = []
  try {
    for (let at = directoryStart(zip); zip.readUInt32LE(at) === 0x02014b50; ) {
      if (entries.push(entryAt(zip, at)) > MAX_ENTRIES) throw new TooLarge(msg('import.zip.tooManyFiles'))
      at += 46 + zip.readUInt16LE(at + 28) + zip.readUInt16LE(at + 30) + zip.readUInt16LE(at + 32)
    }
  } catch (error) {
    throw error instanceof RangeError ? damaged() : error
  }
  return entries.filter(({ name }) => !NOT_CONTENT.test(name))
}

/** Unpacks entries until together they pass the limit. What really comes out counts, as sizes may be false. */
export function unpacker(): (entry: ZipEntry) => Buffer {
  let total = 0
  return ({ size, isDeflated, packed }) => {
    checkSize(total + size, 'import.tooLarge.unzipped')
    const bytes = isDeflated && size + packed.length > 0 ? inflate(packed) : packed
    if (bytes.length !== size) throw damaged()
    total += size
    return bytes
  }
}

function inflate(packed: Buffer): Buffer {
  try {
    return inflateRawSync(packed, { maxOutputLength: LIMITS.importBytes })
  } catch (error) {
    if (codeOf(error) === 'ERR_BUFFER_TOO_LARGE')
      checkSize(Number.POSITIVE_INFINITY, 'import.tooLarge.unzipped')
    throw damaged()
  }
}

function directoryStart(zip: Buffer): number {
  const end = zip.lastIndexOf('PK\x05\x06')
  if (end === -1) throw damaged()
  const start = zip.readUInt32LE(end + 16)
  return start === IN_ZIP64 ? Number(zip.readBigUInt64LE(zip.lastIndexOf('PK\x06\x06', end) + 48)) : start
}

function entryAt(zip: Buffer, at: number): ZipEntry {
  const nameEnd = at + 46 + zip.readUInt16LE(at + 28)
  const [size = 0, packedSize = 0, header = 0] = widened(
    [24, 20, 42].map((field) => zip.readUInt32LE(at + field)),
    zip.subarray(nameEnd, nameEnd + zip.readUInt16LE(at + 30)),
  )
  const hasPassword = (zip.readUInt16LE(at + 8) & 1) === 1
  if (hasPassword) throw damaged()
  const start = header + 30 + zip.readUInt16LE(header + 26) + zip.readUInt16LE(header + 28)
  return {
    name: readableName(zip.subarray(at + 46, nameEnd)),
    size,
    isDeflated: zip.readUInt16LE(at + 10) !== 0,
    packed: zip.subarray(start, start + packedSize),
  }
}

/** Zip64 moves numbers to the extra field that has the id 1. */
function widened(numbers: number[], extras: Buffer): number[] {
  if (!numbers.includes(IN_ZIP64)) return numbers
  let at = 0
  while (extras.readUInt16LE(at) !== 1) at += 4 + extras.readUInt16LE(at + 2)
  let moved = 0
  return numbers.map((number) =>
    number === IN_ZIP64 ? Number(extras.readBigUInt64LE(at + 4 + 8 * moved++)) : number,
  )
}

/** Some zip programs write UTF-8 names without saying so. */
const readableName = (bytes: Buffer): string =>
  bytes.toString(isUtf8(bytes) ? 'utf8' : 'latin1').normalize('NFC')

const damaged = (): Invalid => refusal(msg('import.zip.damaged'))
