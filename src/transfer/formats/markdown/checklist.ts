import { msg } from '@/i18n/message'
import type { ReadContext } from '@/transfer/import/read/context'
import { addNote, type Draft, excerpt, keepInNotes } from '@/transfer/import/read/draft'
import { isMarkdownName } from '@/transfer/import/read/filenames'
import { filledLines, firstLines, indentOf, Outline } from '@/transfer/import/read/lines'
import { LooseText } from '@/transfer/import/read/loose-text'

const BULLET = /^(?:[-*+•]|\d{1,6}[.)])(?:\s+|$|(?=\[.?\]))/
const CHECKBOX = /^(?:\[([\sxX✓✔/-]?)\](?![(:[])|([☐☑☒]))\s*/
const HEADING = /^#{1,6}\s+(.*)/
const RULED_LINE = /^([-=_*] ?){3,}$/
const LONGEST_BARE_TODO = 70

type Destination = Pick<Draft, 'list' | 'section'>

/** What an app adds to Markdown. */
export interface Flavour {
  /** Takes the app's marks out of the title. */
  readItem(draft: Draft): void
  /** Without it, a heading is a list. */
  readHeading?(name: string): Destination
}

export const hasCheckbox = (line: string): boolean => CHECKBOX.test(line.trim().replace(BULLET, ''))
const isItem = (line: string): boolean => BULLET.test(line.trim()) || hasCheckbox(line)

export function isMarkdown(lines: string[], filename: string): boolean {
  const body = lines.filter((line) => !HEADING.test(line) && !RULED_LINE.test(line.trim()))
  const items = body.filter(isItem).length
  const isDocument = body.length < lines.length || isMarkdownName(filename)
  return items > 0 && (items * 2 >= body.length || isDocument)
}

/** Neither a note, which is indented, nor a caption, a quotation or a row of a table. */
const isBare = (line: string): boolean => !/^[\s>|]|:\s*$/.test(line)

/** Where short lines are as common as bullets, they are todos too, not remarks about the bullets. */
function listsWithoutBullets(text: string): boolean {
  const outsideCode = firstLines(text, 200)
    .join('\n')
    .replace(/^(```|~~~).*?^\1/gms, '')
  const body = firstLines(outsideCode, 200).filter(
    (line) => !HEADING.test(line) && !RULED_LINE.test(line.trim()),
  )
  const bare = body.filter((line) => !isItem(line) && isBare(line))
  const short = bare.filter((line) => line.length <= LONGEST_BARE_TODO && !/\.\s*$/.test(line))
  const least = body.filter(isItem).length + (body.some(hasCheckbox) ? 1 : 0)
  return bare.length >= Math.max(least, 2) && short.length * 2 > bare.length
}

export function readChecklist(text: string, context: ReadContext, flavour: Flavour): void {
  const checklist = new Checklist(context, flavour)
  const hasBareTodos = listsWithoutBullets(text)
  let inCode = false
  for (const [written, line] of filledLines(text)) {
    const content = written.trim()
    if (/^(```|~~~)/.test(content)) inCode = !inCode
    else if (inCode) checklist.text(written, line)
    else if (HEADING.test(content)) checklist.heading(content, line)
    else if (RULED_LINE.test(content)) continue
    else if (isItem(content) || (hasBareTodos && isBare(written))) checklist.item(written, line)
    else checklist.text(written, line)
  }
  checklist.end()
}

class Checklist {
  private outline = new Outline<Draft>()
  private list: { name: string; line: number } | undefined
  /** The latest todo under the present heading. */
  private latest: Draft | undefined
  private destination: Destination = {}
  private readonly loose: LooseText

  constructor(
    private readonly context: ReadContext,
    private readonly flavour: Flavour,
  ) {
    this.loose = new LooseText(context)
  }

  heading(content: string, line: number): void {
    this.closeSection()
    this.list = { name: content.replace(/^#+\s+|\s#+$/g, ''), line }
    this.destination = this.flavour.readHeading?.(this.list.name) ?? { list: this.list.name }
    this.outline = new Outline()
    this.latest = undefined
  }

  item(written: string, line: number): void {
    const content = written.trim().replace(BULLET, '')
    const [box = '', mark, symbol] = CHECKBOX.exec(content) ?? []
    const draft = this.context.add({
      title: content.slice(box.length),
      line,
      ...this.destination,
      completed: /[xX✓✔☑☒-]/.test(mark ?? symbol ?? ''),
    })
    draft.parent = this.outline.parentOf(draft, indentOf(written))
    if (mark === '-') keepInNotes(draft, 'Status', 'cancelled')
    if (mark === '/') keepInNotes(draft, 'Status', 'in progress')
    this.flavour.readItem(draft)
    this.loose.keepWith(draft)
    this.latest = draft
  }

  text(written: string, line: number): void {
    if (this.latest && this.loose.isEmpty && indentOf(written) > 0) addNote(this.latest, written.trim(), '\n')
    else this.loose.add(written.trim(), line)
  }

  end(): void {
    this.closeSection()
    this.loose.end()
  }

  private closeSection(): void {
    if (this.latest) this.loose.keepWith(this.latest)
    else if (this.list && !this.destination.section)
      this.context.warn(this.list, msg('import.markdown.emptyHeading', { name: excerpt(this.list.name) }))
  }
}
