import { msg } from '@/i18n/message'
import { dueIn, readMoment, readSerial } from '@/model/dates/moments'
import { LIMITS } from '@/model/limits'
import type { Priority } from '@/model/todo/todo'
import type { ReadContext } from '@/transfer/import/read/context'
import { dateOrderOf } from '@/transfer/import/read/date-order'
import {
  addNote,
  type Draft,
  excerpt,
  keepInNotes,
  type Leftover,
  NOT_A_DATE,
  NOT_A_PRIORITY,
} from '@/transfer/import/read/draft'
import type { Importer, TextFile } from '@/transfer/import/read/importer'
import { Outline } from '@/transfer/import/read/lines'
import { type Phrase, phraseReader } from '@/transfer/import/read/phrases'
import { plainName } from '../csv/columns'
import type { Row } from '../csv/rows'
import { cellOf, datesIn, keepOtherColumnsInNotes, tableRows } from '../csv/table'
import { findHeader, type Header } from '../csv/table-header'
import { inEnglish } from './languages'

const KNOWN = `type content description priority indent author responsible date datelang timezone duration
  durationunit deadline deadlinelang iscollapsed labels meta reminderdatelang`.split(/\s+/)
const PRIORITIES: (Priority | null)[] = [null, 'high', 'medium', 'low', null]
/** Room for comments and sections between the tasks. */
const MAX_ROWS = LIMITS.importTodos * 3
const LABEL = /(?:^|\s)@([^\s@]+)/g
const ATTACHMENT = '[[file '

type Cell = (name: string) => string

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
  const readDates = dateReader(rows, header, context)
  const namedByFile = listName(filename)
  const list = context.addList({ name: namedByFile })
  let outline = new Outline<Draft>()
  let section: { name: string; line: number } | undefined
  let task: Draft | undefined
  let latest: Draft | undefined
  // What is said of the project or a section waits for a task to be kept with.
  const remarks: Leftover[] = []
  const remark = (kind: string, text: string): void => {
    if (text) remarks.push({ label: `${section ? 'Section' : 'Project'} ${kind}`, text })
  }
  const closeSection = (): void => {
    if (section && !task)
      context.warn(section, msg('import.todoist.emptySection', { name: excerpt(section.name) }))
  }

  for (const row of rows) {
    const cell: Cell = (name) => cellOf(row, header.names.indexOf(name))
    const type = plainName(cell('type'))
    if (type === 'section') {
      closeSection()
      section = { name: cell('content'), line: row.line }
      outline = new Outline()
      task = undefined
    }
    if (type === 'meta' || type === 'section') {
      remark('description', cell('description'))
    } else if (task && (type === 'note' || type === 'reminder')) {
      readComment(task, cell('content'))
      keepOtherColumnsInNotes(task, row, header, used)
    } else if (type.endsWith('note')) {
      remark('comment', cell('content'))
    } else {
      task = context.add({
        ...readContent(cell),
        line: row.line,
        list,
        namedByFile,
        leftovers: remarks.splice(0),
      })
      task.parent = outline.parentOf(task, Math.max(Number(cell('indent').normalize('NFKC')) || 1, 1))
      if (section) task.tags?.push(section.name)
      readDates(task, cell)
      readDetails(task, cell)
      keepOtherColumnsInNotes(task, row, header, used)
      latest = task
    }
  }
  closeSection()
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

function readComment(task: Draft, content: string): void {
  const start = content.endsWith(']]') ? content.indexOf(ATTACHMENT) : -1
  const file = start === -1 ? null : describeFile(content.slice(start + ATTACHMENT.length, -2))
  addNote(task, file ? content.slice(0, start).trim() : content)
  keepInNotes(task, 'Attachment', file)
}

function describeFile(json: string): string | null {
  try {
    const file: Record<string, unknown> = JSON.parse(json)
    return [file.file_name ?? file.title, file.file_url ?? file.url].filter(Boolean).join(' ')
  } catch {
    return null
  }
}

const spelledOut = (phrase: string): string =>
  phrase.replace(/^ev\b/i, 'every').replace(/^after(?= \d+ \w+$)/i, 'every!')

function dateReader(rows: Row[], header: Header, context: ReadContext): (task: Draft, cell: Cell) => void {
  const written = ['date', 'deadline'].flatMap((name) => datesIn(rows, header.names.indexOf(name)))
  const order = dateOrderOf(written, [], context)
  const readPhrase = phraseReader(order, context)
  const read = (text: string, language: string, task: Draft): Phrase | null => {
    const moment = readMoment(text, order) ?? readSerial(text)
    if (moment) return dueIn(moment, context.options.timeZone)
    const phrase = readPhrase(inEnglish(text, language), task) ?? readPhrase(spelledOut(text), task)
    return phrase && { ...phrase, duePhrase: text }
  }
  return (task, cell) => {
    const name = cell('date') ? 'date' : 'deadline'
    const when = read(cell(name), cell(`${name}lang`), task)
    if (when) Object.assign(task, when)
    else keepInNotes(task, 'Due', cell(name), NOT_A_DATE)
    if (name === 'date') keepInNotes(task, 'Deadline', cell('deadline'))
  }
}
