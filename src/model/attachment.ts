export interface Attachment {
  id: string
  todoId: string
  fileId: string
  filename: string
  size: number
  /** The media type, if its content shows it to be a picture. */
  imageType: string | null
  createdAt: string
}

/** Matched against a file's first bytes, in hexadecimal. */
const SIGNATURES = Object.entries({
  'image/png': /^89504e470d0a1a0a/,
  'image/jpeg': /^ffd8ff/,
  'image/gif': /^474946383[79]61/,
  'image/webp': /^52494646.{8}57454250/,
})

export const IMAGE_TYPES: string[] = SIGNATURES.map(([type]) => type)

export function imageTypeOf(bytes: Uint8Array): string | null {
  const start = Array.from(bytes.subarray(0, 12), (byte) => byte.toString(16).padStart(2, '0')).join('')
  return SIGNATURES.find(([, signature]) => signature.test(start))?.[0] ?? null
}

const MAX_FILENAME = 255
const KEPT_ENDING = 20
/** Controls, halves of a character, and the marks that can make `fdp.exe` read as `exe.pdf`. */
const UNSAFE = /[\p{Cc}\p{Cs}\u2028-\u202e\u2066-\u2069]/gu

/** A name without its folders, and short enough to save. Empty if nothing is left of it. */
export function cleanFilename(given: string): string {
  const name = (given.split(/[/\\]/).at(-1) ?? '').replace(UNSAFE, '').normalize().trim()
  if (/^\.*$/.test(name)) return ''
  const letters = [...name]
  if (letters.length <= MAX_FILENAME) return name
  return [...letters.slice(0, MAX_FILENAME - KEPT_ENDING - 1), '…', ...letters.slice(-KEPT_ENDING)].join('')
}
