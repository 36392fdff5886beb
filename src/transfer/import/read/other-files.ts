import { type MessageKey, msg } from '@/i18n/message'
import type { Invalid } from '@/model/errors'
import type { ReadContext } from './context'
import { isMarkdownName } from './filenames'
import type { TextFile } from './importer'
import { unknownJson } from './json'
import { refusal } from './refusals'

// Matched against the first bytes, read as Latin-1.
const SIGNATURES: [RegExp, MessageKey][] = [
  [/^\s*%(PDF-|!PS)/, 'import.otherFiles.pdf'],
  [
    /^(\x89PNG|\xff\xd8\xff|GIF8[79]a|RIFF.{4}WEBP|II\*\0|MM\0\*|BM.{4}\0{4}|\0.{3}ftyp(hei|avi|mif))/s,
    'import.otherFiles.picture',
  ],
  [/^\xd0\xcf.\xe0\xa1\xb1/, 'import.otherFiles.office'],
  [/^SQLite format 3/, 'import.otherFiles.database'],
  [/^(.\x8b.\0|7z\xbc\xaf|Rar!.{2}\0|\xfd7zXZ|BZh\d1AY)/s, 'import.otherFiles.archive'],
]

const TEXTS: [RegExp, MessageKey][] = [
  [/^\{\\rtf/, 'import.otherFiles.document'],
  [
    /^<(\?xml|!doctype|(html|head|body|meta|svg|opml|table|div|ul|ol|p|h1)[\s>])|^<([\w:-]+)[\s>].*<\/[\w:-]+>/is,
    'import.otherFiles.webPage',
  ],
  [/^BEGIN:VCARD/i, 'import.otherFiles.contacts'],
  [
    /^(?=(From |[\w-]+: ))(?=(.+\n)*(From|Return-Path): .*@)(.+\n)*(Subject|Received|Message-ID|MIME-Version): /i,
    'import.otherFiles.email',
  ],
  [/^(#!\/|<\?php|-----BEGIN )/, 'import.otherFiles.program'],
]

const ZIPPED: [RegExp, MessageKey][] = [
  [/^xl\/|^Index\/Tables\//, 'import.otherFiles.spreadsheet'],
  [/^(word|ppt)\//, 'import.otherFiles.document'],
  [/^(mimetype|content\.xml)$/, 'import.otherFiles.openDocument'],
]

export function refuseOtherBytes(bytes: Uint8Array): void {
  refuseMatch(SIGNATURES, Buffer.from(bytes.subarray(0, 32)).toString('latin1'))
}

export function refuseOtherJson({ json }: TextFile): void {
  if (json) throw unknownJson()
}

export function refuseOtherText({ text }: TextFile): void {
  refuseMatch(
    TEXTS,
    text
      .trimStart()
      .slice(0, 2048)
      .replace(/^<!--.*?-->\s*/s, ''),
  )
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
export function refuseYaml({ lines, filename }: TextFile): void {
  if (isMarkdownName(filename)) return
  const body = lines.filter((line) => !/^\s*(#|---)/.test(line))
  const keys = body.filter((line) => YAML_KEY.test(line))
  const nested = keys.filter((line) => /^\s+\w.*: \S/.test(line))
  const isAllData = body.every((line) => YAML_KEY.test(line) || /^\s*- (?!\[.?\])/.test(line))
  if (isAllData && nested.length > 0 && keys.length * 2 > body.length) {
    throw refusal(msg('import.otherFiles.yaml'))
  }
}

/** The content decides, but a few lines of anything can pass for a list. */
export function warnOfExtension({ filename }: TextFile, context: ReadContext): void {
  const ending = OTHER_ENDING.exec(filename)?.[0]
  if (ending) context.warn(null, msg('import.warnings.otherEnding', { ending }))
}

/** Any text would pass as a plain list, so code is told by the share of its lines that look like it. */
export function refuseCode({ lines }: TextFile): void {
  const code = lines.filter((line) => CODE_LINES.some((sign) => sign.test(line.trim())))
  const holdsJson = lines.some((line) => /^\[?\{"\w+":/.test(line))
  const defines = lines.some((line) => DEFINITION.test(line)) && lines.some((line) => /^\s|\w\(/.test(line))
  if (holdsJson || defines || (code.length > 2 && code.length > lines.length * 0.4)) {
    throw refusal(msg('import.otherFiles.code'))
  }
}

export function refuseOtherZip(names: string[]): void {
  for (const name of names) refuseMatch(ZIPPED, name)
}

export const notText = (): Invalid => refusal(msg('import.otherFiles.notText'))

function refuseMatch(kinds: [RegExp, MessageKey][], text: string): void {
  const kind = kinds.find(([pattern]) => pattern.test(text))
  if (kind) throw refusal(msg(kind[1]))
}
