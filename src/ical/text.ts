const LINE_BYTES = 75

export type Line = string | false | null | undefined

export const stamp = (iso: string): string => iso.replace(/[-:]|\.\d+/g, '')

export const escaped = (text: string): string =>
  text
    .replace(/[\\;,]/g, '\\$&')
    .replaceAll('\n', '\\n')
    .replace(/[^\P{Cc}\t]/gu, ' ')

export const content = (lines: Line[]): string =>
  lines.map((line) => (line ? `${folded(line)}\r\n` : '')).join('')

export function folded(line: string): string {
  if (Buffer.byteLength(line) <= LINE_BYTES) return line
  let text = ''
  let used = 0
  for (const character of line) {
    const size = Buffer.byteLength(character)
    if (used + size > LINE_BYTES) {
      text += '\r\n '
      used = 1
    }
    text += character
    used += size
  }
  return text
}
