/** The lines that are not blank, each with its number, without holding them all at once. */
export function* filledLines(text: string): Generator<[text: string, line: number]> {
  for (let start = 0, line = 1; start < text.length; line++) {
    const found = text.indexOf('\n', start)
    const end = found === -1 ? text.length : found
    const content = end > start ? text.slice(start, end) : ''
    if (content.trim()) yield [content, line]
    start = end + 1
  }
}

export function countBreaks(text: string): number {
  let count = 0
  for (let at = text.indexOf('\n'); at !== -1; at = text.indexOf('\n', at + 1)) count++
  return count
}

export function indentOf(line: string): number {
  return line.slice(0, line.length - line.trimStart().length).replaceAll('\t', '    ').length
}

/** Finds each entry's parent in a file that nests by indenting. */
export class Outline<Entry> {
  private readonly open: { indent: number; entry: Entry }[] = []

  parentOf(entry: Entry, indent: number): Entry | undefined {
    while ((this.open.at(-1)?.indent ?? -1) >= indent) this.open.pop()
    const parent = this.open.at(-1)?.entry
    this.open.push({ indent, entry })
    return parent
  }
}

export function firstLines(text: string, most: number): string[] {
  const lines: string[] = []
  for (const [line] of filledLines(text)) if (lines.push(line.slice(0, 2_000)) === most) break
  return lines
}
