import { isUtf8 } from 'node:buffer'
import { Unzip, UnzipInflate, unzipSync } from 'fflate'
import { msg } from '@/i18n/message'
import { Refusal, TooLarge } from '@/model/errors'
import { refuseOtherZip } from './other-files'
import { checkSize, refusal } from './refusals'

const MAX_FILES = 10_000
/** Deflate expands about 1,000 times at most, so one step cannot overshoot the limit by much. */
const STEP = 8 * 1024

/** Folders, and what macOS adds. */
export const NOT_CONTENT = /\/$|(^|\/)(__MACOSX\/|\._|\.DS_Store)/

export interface ZippedFile {
  name: string
  /** Null for a file that was not wanted. */
  bytes: Uint8Array | null
}

export const isZip = (bytes: Uint8Array): boolean =>
  ['504b0304', '504b0506'].includes(Buffer.from(bytes.subarray(0, 4)).toString('hex'))

export function unzip(zip: Uint8Array, wanted: RegExp): ZippedFile[] {
  try {
    const sizes = declaredSizes(zip)
    const names = [...sizes.keys()].filter((name) => !NOT_CONTENT.test(name))
    refuseOtherZip(names)
    const contents = inflate(zip, new Set(names.filter((name) => wanted.test(name))))
    return names.map((name) => {
      const bytes = wanted.test(name) ? Buffer.concat(contents.get(name) ?? []) : null
      if (bytes && bytes.length !== sizes.get(name)) throw new Error(`${name} is cut short`)
      return { name: readableName(name), bytes }
    })
  } catch (error) {
    if (error instanceof Refusal) throw error
    throw refusal(msg('import.zip.damaged'))
  }
}

function declaredSizes(zip: Uint8Array): Map<string, number> {
  const sizes = new Map<string, number>()
  let total = 0
  let files = 0
  unzipSync(zip, {
    filter: ({ name, originalSize }) => {
      total += originalSize
      checkSize(total, 'import.tooLarge.unzipped')
      if (++files > MAX_FILES) throw new TooLarge(msg('import.zip.tooManyFiles'))
      sizes.set(name, originalSize)
      return false
    },
  })
  return sizes
}

/** Counts what really comes out, because the declared sizes may be false. */
function inflate(zip: Uint8Array, names: Set<string>): Map<string, Uint8Array[]> {
  const contents = new Map<string, Uint8Array[]>()
  let total = 0
  const reader = new Unzip((file) => {
    if (!names.has(file.name)) return
    const chunks: Uint8Array[] = []
    contents.set(file.name, chunks)
    file.ondata = (error, chunk) => {
      if (error) throw error
      total += chunk.length
      checkSize(total, 'import.tooLarge.unzipped')
      chunks.push(chunk)
    }
    file.start()
  })
  reader.register(UnzipInflate)
  for (let at = 0; at < zip.length; at += STEP)
    reader.push(zip.subarray(at, at + STEP), at + STEP >= zip.length)
  return contents
}

/** Some zip programs write UTF-8 names without saying so. */
function readableName(name: string): string {
  const bytes = Buffer.from(name, 'latin1')
  return (bytes.toString('latin1') === name && isUtf8(bytes) ? bytes.toString() : name).normalize('NFC')
}
