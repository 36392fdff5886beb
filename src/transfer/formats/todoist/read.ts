import { LIMITS } from '@/model/limits'
import type { Priority } from '@/model/todo/todo'
import type { ParsedSection } from '@/model/transfer/parsed-file'
import type { ReadContext } from '@/transfer/import/read/context'
import { type Draft, keepInNotes, type Leftover, NOT_A_PRIORITY } from '@/transfer/import/read/draft'
import type { Importer, TextFile } from '@/transfer/import/read/importer'
import { Outline } from '@/transfer/import/read/lines'
import { plainName } from '../csv/columns'
import { type Cell, cellsOf, keepOtherColumnsInNotes, tableRows } from '../csv/table'
import { findHeader, type Header } from '../csv/table-header'
import { readComment } from './comments'
import { dateReader } from './dates'

const KNOWN = `type content description priority indent author responsible date datelang timezone duration
  durationunit deadline deadlinelang iscollapsed labels meta remindertype reminderoffset reminderdate
  reminderdatelang`.split(/\s+/)
const PRIORITIES: (Priority | null)[] = [null, 'high', 'medium', 'low', null]
/** Room for comments and sections between the tasks. */
const MAX_ROWS = LIMITS.importTodos * 3
const LABEL = /(?:^|\s)@([^\s@]+)/g

export const todoistImporter: Importer<Header> = {
  format: 'todoist',
  detect: todoistHeader,
  read: ({ text, filename }, context, header) => readTodoist(text, header, filename, context),
}

function todoistHeader(file: TextFile): Header | null {
  const header = findHeader(file)
  const has = (name: string): boolean => header?.names.includes(name) ?? false
  return has('type') && has('content') && !has('title') ? header : null
}

function readTodoist(text: string, header: Header, filename: string, context: ReadContext): void {
  const rows = tableRows(text, header, MAX_ROWS, context)
  const used = new Set(KNOWN.map((name) => header.names.indexOf(name)))
  const { readDates, readReminder } = dateReader(rows, header, context)
  const namedByFile = listName(filename)
  const list = context.addList({ name: namedByFile })
  let outline = new Outline<Draft>()
  let section: ParsedSection | undefined
  /** As written: earlier versions made it a tag. */
  let sectionName = ''
  let task: Draft | undefined
  let latest: Draft | undefined
  // What is said of the project or a section waits for a task to be kept with.
  const remarks: Leftover[] = []
  const remark = (kind: string, text: string): void => {
    if (text) remarks.push({ label: `${section ? 'Section' : 'Project'} ${kind}`, text })
  }

  for (const row of rows) {
    const cell = cellsOf(row, header)
    const type = plainName(cell('type'))
    if (type === 'section') {
      sectionName = cell('content')
      section = sectionName ? context.addSection(list, { name: sectionName }) : undefined
      outline = new Outline()
      task = undefined
    }
    if (type === 'meta' && cell('content') === 'view_style=board') list.layout = 'board'
    if (type === 'meta' || type === 'section') {
      remark('description', cell('description'))
    } else if (task && (type === 'note' || type === 'reminder')) {
      readComment(task, cell)
      readReminder(task, cell)
      keepOtherColumnsInNotes(task, row, header, used)
    } else if (type.endsWith('note')) {
      remark('comment', cell('content'))
    } else {
      task = context.add({
        ...readContent(cell),
        line: row.line,
        list,
        section,
        namedByFile,
        leftovers: remarks.splice(0),
      })
      task.parent = outline.parentOf(task, Math.max(Number(cell('indent').normalize('NFKC')) || 1, 1))
      task.former = { tags: [...(task.tags ?? []), sectionName] }
      readDates(task, cell)
      readReminder(task, cell)
      readDetails(task, cell)
      keepOtherColumnsInNotes(task, row, header, used)
      latest = task
    }
  }
  for (const { label, text } of remarks) {
    latest ??= context.add({ title: label, line: header.line, list, namedByFile })
    keepInNotes(latest, label, text)
  }
}

/** `Work [2203].csv`, which a browser may have saved as `Work [2203] (1).csv`. */
function listName(filename: string): string {
  return filename.replace(/( ?\[\w+\])?( ?\(\d+\))?\.\w+$/, '')
}

function readContent(cell: Cell): Pick<Draft, 'title' | 'notes' | 'tags'> {
  const content = cell('content')
  const labels = [...content.matchAll(LABEL)].map(([, label = '']) => label)
  const tags = [...labels, ...cell('labels').replaceAll('@', '').split(/[,;]/)]
  return { title: content.replace(LABEL, '').trim() || content, notes: cell('description'), tags }
}

function readDetails(task: Draft, cell: Cell): void {
  task.completed = plainName(cell('type')) === 'completed'
  if (!/^(task|completed|)$/.test(plainName(cell('type')))) keepInNotes(task, 'Type', cell('type'))
  task.priority = PRIORITIES[Number(cell('priority').normalize('NFKC').replace(/^p/i, ''))]
  if (task.priority === undefined) keepInNotes(task, 'Priority', cell('priority'), NOT_A_PRIORITY)
  keepInNotes(task, 'Responsible', cell('responsible').replace(/ \(\d+\)$/, ''))
  if (cell('duration')) keepInNotes(task, 'Duration', `${cell('duration')} ${cell('durationunit')}`)
}
