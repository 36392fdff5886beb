import type { Invalid } from '@/model/errors'
import { type Findings, refusal } from './draft'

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
  [
    /^(?=(From |[\w-]+: ))(?=(.+\n)*(From|Return-Path): .*@)(.+\n)*(Subject|Received|Message-ID|MIME-Version): /i,
    `This is an email, not a list of todos. ${AS_TEXT}`,
  ],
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

const DEFINITION =
  /^(async )?(def \w+\(.*\).*:|function \w+\(.*\) ?\{|class [A-Z]\w*\(.*\):|from [\w.]+ import [\w*, ]+)$/
const YAML_KEY = /^\s*(- )?[a-z_][\w-]*:( |$)/
const OTHER_ENDING = /\.(eml|ya?ml|toml|ini|conf|log|py|[jt]sx?|rb|sh|go|rs|c|cpp|java|php|sql|css)$/i

/** YAML's lists look like Markdown's, so only keys below keys tell it apart. */
export function refuseYaml(lines: string[]): void {
  const body = lines.filter((line) => !/^\s*(#|---)/.test(line))
  const keys = body.filter((line) => YAML_KEY.test(line))
  const nested = keys.filter((line) => /^\s+\w.*: \S/.test(line))
  const isAllData = body.every((line) => YAML_KEY.test(line) || /^\s*- (?!\[.?\])/.test(line))
  if (isAllData && nested.length > 0 && keys.length * 2 > body.length) {
    throw refusal(`This looks like YAML, which Tickbox cannot read. ${AS_TEXT}`)
  }
}

/** The content decides, but a few lines of anything can pass for a list. */
export function warnOfEnding(filename: string, found: Findings): void {
  const ending = OTHER_ENDING.exec(filename)?.[0]
  if (ending)
    found.warn(null, `A ${ending} file is seldom a list of todos, but was read as one. Check the result.`)
}

/** Any text would pass as a plain list, so this is the last check before it does. */
export function refuseCode(lines: string[]): void {
  const code = lines.filter((line) => CODE_LINES.some((sign) => sign.test(line.trim())))
  const holdsJson = lines.some((line) => /^\[?\{"\w+":/.test(line))
  const defines = lines.some((line) => DEFINITION.test(line)) && lines.some((line) => /^\s|\w\(/.test(line))
  if (holdsJson || defines || (code.length > 2 && code.length > lines.length * 0.4)) {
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
