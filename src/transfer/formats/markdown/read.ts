import { msg } from '@/i18n/message'
import { readInstant } from '@/model/dates/moments'
import type { Priority } from '@/model/todo/todo'
import type { ReadContext } from '@/transfer/import/read/context'
import { addNote, type Draft, excerpt, keepInNotes } from '@/transfer/import/read/draft'
import type { Importer } from '@/transfer/import/read/importer'
import { filledLines, firstLines, indentOf, Outline } from '@/transfer/import/read/lines'

const BULLET = /^(?:[-*+•]|\d{1,6}[.)])(?:\s+|$|(?=\[.?\]))/
const CHECKBOX = /^(?:\[([\sxX✓✔/-]?)\](?![(:[])|([☐☑☒]))\s*/
const HEADING = /^#{1,6}\s+(.*)/
const RULED_LINE = /^([-=_*] ?){3,}$/
const LONGEST_BARE_TODO = 70
const MARKS =
  /(?:^|\s)(?:(📅|✅|due:)\s?(\d{4}-\d\d-\d\d)|#(\p{L}[\p{L}\p{M}\p{N}_/-]*)|([🔺⏫🔼🔽⏬]))(?=\s|$)/gu
const PRIORITIES: Record<string, Priority> = {
  '🔺': 'high',
  '⏫': 'high',
  '🔼': 'medium',
  '🔽': 'low',
  '⏬': 'low',
}

export const markdownImporter: Importer = {
  format: 'markdown',
  detect: ({ lines, filename }) => isMarkdown(lines, filename),
  read: ({ text }, context) => readMarkdown(text, context),
}

export const hasCheckbox = (line: string): boolean => CHECKBOX.test(line.trim().replace(BULLET, ''))
const isItem = (line: string): boolean => BULLET.test(line.trim()) || hasCheckbox(line)

function isMarkdown(lines: string[], filename: string): boolean {
  const body = lines.filter((line) => !HEADING.test(line) && !RULED_LINE.test(line.trim()))
  const items = body.filter(isItem).length
  const isDocument = body.length < lines.length || /\.(md|markdown)$/i.test(filename)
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

function readMarkdown(text: string, context: ReadContext): void {
  const checklist = new Checklist(context)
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
  /** Paragraphs that wait for a todo to be kept with. */
  private loose: { text: string; line: number }[] = []

  constructor(private readonly context: ReadContext) {}

  heading(content: string, line: number): void {
    this.closeSection()
    this.list = { name: content.replace(/^#+\s+|\s#+$/g, ''), line }
    this.outline = new Outline()
    this.latest = undefined
  }

  item(written: string, line: number): void {
    const content = written.trim().replace(BULLET, '')
    const [box = '', mark, symbol] = CHECKBOX.exec(content) ?? []
    const draft = this.context.add({
      title: content.slice(box.length),
      line,
      list: this.list?.name,
      completed: /[xX✓✔☑☒-]/.test(mark ?? symbol ?? ''),
    })
    draft.parent = this.outline.parentOf(draft, indentOf(written))
    if (mark === '-') keepInNotes(draft, 'Status', 'cancelled')
    if (mark === '/') keepInNotes(draft, 'Status', 'in progress')
    readMarks(draft, this.context.options.timeZone)
    this.keepLoose(draft)
    this.latest = draft
  }

  text(written: string, line: number): void {
    if (this.latest && this.loose.length === 0 && indentOf(written) > 0)
      addNote(this.latest, written.trim(), '\n')
    else this.loose.push({ text: written.trim(), line })
  }

  end(): void {
    this.closeSection()
    const last = this.context.drafts.at(-1)
    if (last) this.keepLoose(last)
    else
      for (const loose of this.loose)
        this.context.skip(loose, msg('import.markdown.notATodo', { text: excerpt(loose.text) }))
  }

  private closeSection(): void {
    if (this.latest) this.keepLoose(this.latest)
    else if (this.list)
      this.context.warn(this.list, msg('import.markdown.emptyHeading', { name: excerpt(this.list.name) }))
  }

  private keepLoose(draft: Draft): void {
    const [first] = this.loose
    if (!first) return
    addNote(draft, this.loose.map(({ text }) => text).join('\n'))
    this.context.warn(
      first,
      msg('import.markdown.notAnItem', { text: excerpt(first.text), title: excerpt(draft.title) }),
    )
    this.loose = []
  }
}

/** Tags, and the marks of Obsidian's task lists. */
function readMarks(draft: Draft, timeZone: string): void {
  const tags: string[] = []
  const title = draft.title.replace(
    MARKS,
    (whole, mark?: string, date?: string, tag?: string, arrow?: string) => {
      if (tag) tags.push(tag)
      else if (arrow) draft.priority = PRIORITIES[arrow]
      else if (mark === '✅' && draft.completed) draft.completedAt = readInstant(date, timeZone)
      else if (mark !== '✅' && !draft.dueDate) draft.dueDate = date
      else return whole
      return ''
    },
  )
  draft.tags = tags
  draft.title = title.trim() || draft.title
}
