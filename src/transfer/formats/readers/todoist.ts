import { LIMITS } from '@/model/limits'
import type { Priority } from '@/model/todo'
import { dateOrderOf } from '../date-order'
import { addNote, type Draft, type Findings, leave, NOT_A_DATE, NOT_A_PRIORITY, quote } from '../draft'
import { Outline } from '../lines'
import { dueIn, readMoment, readSerial } from '../moments'
import { type Phrase, phraseReader } from '../phrases'
import { cellOf, leaveOtherColumns, tableRows, writtenIn } from './table'
import type { Header, Row } from './table-header'
import { inEnglish } from './todoist-languages'

const KNOWN = `type content description priority indent author responsible date datelang timezone duration
  durationunit deadline deadlinelang iscollapsed labels`.split(/\s+/)
const PRIORITIES: (Priority | null)[] = [null, 'high', 'medium', 'low', null]
/** Room for comments and sections between the tasks. */
const MOST_ROWS = LIMITS.importTodos * 3
const LABEL = /(?:^|\s)@([^\s@]+)/g
const ATTACHMENT = '[[file '

type Cell = (name: string) => string

export const isTodoist = ({ names }: Header): boolean =>
  names.includes('type') && names.includes('content') && !names.includes('title')

export function readTodoist(text: string, header: Header, filename: string, found: Findings): void {
  const rows = tableRows(text, header, MOST_ROWS, found)
  const used = new Set(KNOWN.map((name) => header.names.indexOf(name)))
  const readDates = dateReader(rows, header, found)
  const list = found.addList({ name: listName(filename) })
  let outline = new Outline<Draft>()
  let section: { name: string; line: number } | undefined
  let task: Draft | undefined
  const closeSection = (): void => {
    if (section && !task)
      found.warn(section, `The section ${quote(section.name)} has no tasks, and was left out.`)
  }

  for (const row of rows) {
    const cell: Cell = (name) => cellOf(row, header.names.indexOf(name))
    const type = cell('type').toLowerCase()
    if (type === 'meta') continue
    if (type === 'section') {
      closeSection()
      section = { name: cell('content'), line: row.line }
      outline = new Outline()
      task = undefined
      if (cell('description'))
        found.warn(row, `The section’s description ${quote(cell('description'))} was left out.`)
    } else if (type.endsWith('note')) {
      // A comment on the project has no task above it, so it becomes a todo.
      const owner = (type === 'note' && task) || found.add({ title: '', line: row.line, list })
      readComment(owner, cell('content'))
      if (owner !== task && !owner.notes) owner.title = 'Attachment'
      leaveOtherColumns(owner, row, header, used)
    } else {
      task = found.add({ ...readContent(cell), line: row.line, list, completed: type === 'completed' })
      task.parent = outline.parentOf(task, Math.max(Number(cell('indent')) || 1, 1))
      if (section) task.tags?.push(section.name)
      if (!/^(task|completed|)$/.test(type)) leave(task, 'Type', cell('type'))
      readDates(task, cell)
      readDetails(task, cell)
      leaveOtherColumns(task, row, header, used)
    }
  }
  closeSection()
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
  task.priority = PRIORITIES[Number(cell('priority').replace(/^p/i, ''))]
  if (task.priority === undefined) leave(task, 'Priority', cell('priority'), NOT_A_PRIORITY)
  leave(task, 'Responsible', cell('responsible').replace(/ \(\d+\)$/, ''))
  if (cell('duration')) leave(task, 'Duration', `${cell('duration')} ${cell('durationunit')}`)
}

function readComment(task: Draft, content: string): void {
  const start = content.endsWith(']]') ? content.indexOf(ATTACHMENT) : -1
  const file = start === -1 ? null : describeFile(content.slice(start + ATTACHMENT.length, -2))
  addNote(task, file ? content.slice(0, start).trim() : content)
  leave(task, 'Attachment', file)
}

function describeFile(json: string): string | null {
  try {
    const file: Record<string, unknown> = JSON.parse(json)
    return [file.file_name ?? file.title, file.file_url ?? file.url].filter(Boolean).join(' ')
  } catch {
    return null
  }
}

function dateReader(rows: Row[], header: Header, found: Findings): (task: Draft, cell: Cell) => void {
  const written = ['date', 'deadline'].flatMap((name) => writtenIn(rows, header.names.indexOf(name)))
  const order = dateOrderOf(written, [], found)
  const readPhrase = phraseReader(order, found)
  const read = (text: string, language: string, task: Draft): Phrase | null => {
    const moment = readMoment(text, order) ?? readSerial(text)
    if (moment) return dueIn(moment, found.options.timeZone)
    const phrase = readPhrase(inEnglish(text, language), task) ?? readPhrase(text, task)
    return phrase && { ...phrase, duePhrase: text }
  }
  return (task, cell) => {
    const name = cell('date') ? 'date' : 'deadline'
    const when = read(cell(name), cell(`${name}lang`), task)
    if (when) Object.assign(task, when)
    else leave(task, 'Due', cell(name), NOT_A_DATE)
    if (name === 'date') leave(task, 'Deadline', cell('deadline'))
  }
}
