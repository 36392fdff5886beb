import { isUtf8 } from 'node:buffer'
import { analyse } from 'chardet'
import { msg } from '@/i18n/message'
import { Invalid } from '@/model/errors'
import { ENCODINGS, isEncoding } from '@/model/transfer/encodings'
import { Ambiguous } from '@/model/transfer/questions'
import type { ReadContext } from './context'
import { excerpt } from './draft'
import { countBreaks, filledLines } from './lines'
import { notText } from './other-files'

const SAMPLE = 64 * 1024
const LINE_END = /\r\r\n|\r\n?/g

// What another code page looks like when read as Windows-1252.
const GARBLED = [
  /[¡-ÿ]{4}|(?<!\p{L})[À-ÿ]{3}(?!\p{L})/u,
  /\p{Ll}[À-ÞŠŒŽŸ]|[ÂÃ][¡-¿]|[\x80-\x9f‚ƒ†‡ˆ‰]/u,
  /\p{L}[¡-¬¯-³¶¸¹»-¿„”˜›×÷]\p{L}|[¹³¾¥£¯]\p{Ll}{2}/u,
]

/** The file's text, with `\n` for every line end. */
export function decodeText(input: Uint8Array, context: ReadContext): string {
  const bytes = Buffer.from(input.buffer, input.byteOffset, input.length)
  const text = decodeUnicode(bytes) ?? decodeDamaged(bytes, context) ?? decodeCodePage(bytes, context)
  let end = text.length
  // Padding, and the end-of-file mark of DOS.
  while (text[end - 1] === '\0' || text[end - 1] === '\x1a') end--
  if (controlShare(text.slice(0, Math.min(end, SAMPLE))) > 0.2) throw notText()
  return text
    .slice(0, end)
    .replace(/^\uFEFF+/, '')
    .replace(LINE_END, '\n')
}

function decodeUnicode(bytes: Buffer): string | null {
  const mark = bytes.toString('hex', 0, 4)
  if (mark === 'fffe0000' || mark === '0000feff') return decodeUtf32(bytes, mark === 'fffe0000')
  if (mark.startsWith('fffe') || hasZerosAt(1, bytes)) return decode(bytes, 'utf-16le')
  if (mark.startsWith('feff') || hasZerosAt(0, bytes)) return decode(bytes, 'utf-16be')
  if (isUtf8(bytes)) return bytes.toString()
  // Some calendars fold a long line in the middle of a character.
  const unfolded = Buffer.from(bytes.toString('latin1').replace(/\r?\n[ \t](?=[\x80-\xbf])/g, ''), 'latin1')
  return isUtf8(unfolded) ? unfolded.toString() : null
}

/** A byte-order mark says that the file is UTF-8, whatever has happened to some of its bytes. */
function decodeDamaged(bytes: Buffer, context: ReadContext): string | null {
  if (bytes.toString('hex', 0, 3) !== 'efbbbf') return null
  const lines = bytes.toString('latin1', 3).replace(LINE_END, '\n')
  for (const [written, line] of filledLines(lines)) {
    const content = Buffer.from(written, 'latin1')
    if (!isUtf8(content))
      context.warn({ line }, msg('import.warnings.damagedText', { text: excerpt(content.toString()) }))
  }
  return bytes.toString()
}

/** UTF-16 without a byte-order mark gives itself away by the zero beside each ASCII character. */
function hasZerosAt(side: number, bytes: Buffer): boolean {
  const head = bytes.subarray(0, 2048)
  const zeros = (parity: number): number => head.filter((byte, at) => byte === 0 && at % 2 === parity).length
  return zeros(side) > head.length / 20 && zeros(1 - side) < zeros(side) / 8
}

function decodeUtf32(bytes: Buffer, littleEndian: boolean): string {
  const characters = Array.from({ length: bytes.length >> 2 }, (_, index) => {
    const point = littleEndian ? bytes.readUInt32LE(index * 4) : bytes.readUInt32BE(index * 4)
    if (point > 0x10ffff) throw notText()
    return String.fromCodePoint(point)
  })
  return characters.join('')
}

function decodeCodePage(bytes: Buffer, context: ReadContext): string {
  const western = decode(bytes, 'windows-1252')
  if (controlShare(western.slice(0, SAMPLE)) > 0.02) throw notText()
  const chosen = context.options.encoding?.toLowerCase()
  if (chosen) {
    if (!isEncoding(chosen)) {
      throw new Invalid({
        encoding: msg('import.refusals.unknownEncoding', { encodings: Object.keys(ENCODINGS).join(', ') }),
      })
    }
    context.encoding = chosen
    return decode(bytes, chosen)
  }

  const first = bytes.findIndex((byte) => byte > 0x7f)
  const start = Math.max(bytes.lastIndexOf('\n', first) + 1, bytes.lastIndexOf('\r', first) + 1, first - 20)
  const line = countBreaks(western.slice(0, start).replace(LINE_END, '\n')) + 1
  const lineIn = (encoding: string): string =>
    decode(bytes.subarray(start, start + 60), encoding).split(/[\r\n]/)[0] ?? ''
  const value = lineIn('windows-1252')
  const sample = western.slice(start, start + SAMPLE)
  const guesses = analyse(bytes.subarray(start, start + SAMPLE))

  if (GARBLED.some((sign) => sign.test(sample)) || isOtherLatin(guesses[0], sample)) {
    const likely = guesses.map(({ name }) => name.toLowerCase()).filter(isEncoding)
    const encodings = [...new Set([...likely.slice(0, 3), ...Object.keys(ENCODINGS)])].filter(isEncoding)
    const answers = encodings.map((encoding) => ({
      value: encoding,
      label: msg('import.questions.encodingChoice', {
        name: msg(ENCODINGS[encoding]),
        text: lineIn(encoding),
      }),
    }))
    throw new Ambiguous(
      msg('import.questions.encoding', {
        line: String(line),
        text: excerpt(value),
        likely: encodings[0] ?? '',
      }),
      { option: 'encoding', line, value, answers },
    )
  }
  context.encoding = 'windows-1252'
  context.warn({ line }, msg('import.warnings.assumedEncoding', { text: excerpt(value) }))
  return western
}

/** Czech and Turkish letters turn into other letters, so only the language around them tells. */
function isOtherLatin(guess: { name: string } | undefined, western: string): boolean {
  return /8859-[29]$|125[04]$/.test(guess?.name ?? '') && /[èìòøùðýþæêñõû]/i.test(western)
}

function decode(bytes: Uint8Array, encoding: string): string {
  // Without `stream`, some versions of Node read Windows-1252 as Latin-1 and lose € and curly quotes.
  const decoder = new TextDecoder(encoding)
  return decoder.decode(bytes, { stream: true }) + decoder.decode()
}

function controlShare(text: string): number {
  return (text.match(/[^\P{Cc}\s\x7f-\x9f]/gu)?.length ?? 0) / text.length
}
