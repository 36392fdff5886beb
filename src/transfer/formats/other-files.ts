import type { Invalid } from '@/model/errors'
import { refusal } from './draft'

const AS_TEXT = 'Copy the todos into a text file, one on each line, and import that.'
const SPREADSHEET = 'This is a spreadsheet. Save it as CSV (File, Save As or Download), and import that.'
const DOCUMENT = `This is a document, not plain text. ${AS_TEXT}`

// Matched against the first bytes, read as Latin-1.
const SIGNATURES: [RegExp, string][] = [
  [/^\s*%(PDF-|!PS)/, `This is a PDF, which Tickbox cannot read. ${AS_TEXT}`],
  [
    /^(\x89PNG|\xff\xd8\xff|GIF8[79]a|RIFF.{4}WEBP|II\*\0|MM\0\*|BM.{4}\0{4}|\0.{3}ftyp(hei|avi|mif))/s,
    'This is a picture. Type the todos into a text file, one on each line, and import that.',
  ],
  [/^\xd0\xcf.\xe0\xa1\xb1/, 'This is an Office file. Save it as CSV or as plain text, and import that.'],
  [/^SQLite format 3/, 'This is a database. Export the todos from the app that made it, and import that.'],
  [
    /^(.\x8b.\0|7z\xbc\xaf|Rar!.{2}\0|\xfd7zXZ|BZh\d1AY)/s,
    'This is an archive. Unpack it, and import the file inside.',
  ],
]

const TEXTS: [RegExp, string][] = [
  [/^\{\\rtf/, DOCUMENT],
  [
    /^<(\?xml|!doctype|(html|head|body|meta|svg|opml|table|div|ul|ol|p|h1)[\s>])|^<([\w:-]+)[\s>].*<\/[\w:-]+>/is,
    `This is a web page or XML, which Tickbox cannot read. ${AS_TEXT}`,
  ],
  [/^BEGIN:VCARD/i, 'This file holds contacts, not todos. Export your tasks as iCalendar, and import that.'],
  [/^(#!\/|<\?php|-----BEGIN )/, `This is a program or a key, not a list of todos. ${AS_TEXT}`],
]

const ZIPPED: [RegExp, string][] = [
  [/^xl\/|^Index\/Tables\//, SPREADSHEET],
  [/^(word|ppt)\//, DOCUMENT],
  [
    /^(mimetype|content\.xml)$/,
    'This is an office document. Save it as CSV or as plain text, and import that.',
  ],
]

export function refuseOtherBytes(bytes: Uint8Array): void {
  refuseMatch(SIGNATURES, Buffer.from(bytes.subarray(0, 32)).toString('latin1'))
}

export function refuseOtherText(text: string): void {
  refuseMatch(TEXTS, text.slice(0, 2048).replace(/^<!--.*?-->\s*/s, ''))
}

const CODE_LINES = [
  /^[{}[\]()]+[,;]?$|(\);|\{)$|^\/[*/]/,
  /^"[^"]*":\s*["[{\dtfn]|^[{[]\s*"|^<\/?\w.*>$/,
  /^(import|export|from|const|let|var|def|function|return|if|#include) .*(=|\w\(|['"]$)|^[\w.]+=\S/,
  /^\[?\d{4}-\d\d-\d\d[T ]\d\d:\d\d:\d\d/,
]

/** Any text would pass as a plain list, so this is the last check before it does. */
export function refuseCode(lines: string[]): void {
  const code = lines.filter((line) => CODE_LINES.some((sign) => sign.test(line.trim())))
  const holdsJson = lines.some((line) => /^\[?\{"\w+":/.test(line))
  if (holdsJson || (code.length > 2 && code.length > lines.length * 0.4)) {
    throw refusal(`This looks like a program, a log or its data, not a list of todos. ${AS_TEXT}`)
  }
}

export function refuseOtherZip(names: string[]): void {
  for (const name of names) refuseMatch(ZIPPED, name)
}

export const notText = (): Invalid =>
  refusal(
    'This is not a text file. Export your todos as CSV, JSON, iCalendar or plain text, and import that.',
  )

function refuseMatch(kinds: [RegExp, string][], text: string): void {
  const kind = kinds.find(([pattern]) => pattern.test(text))
  if (kind) throw refusal(kind[1])
}
