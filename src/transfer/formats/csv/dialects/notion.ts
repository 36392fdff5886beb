import { msg } from '@/i18n/message'
import { keepInNotes } from '@/transfer/import/read/draft'
import { withoutExtension } from '@/transfer/import/read/filenames'
import { refusal } from '@/transfer/import/read/refusals'
import type { Cell } from '../table'
import { type Dialect, nameListAfterFile, onClock, type Source } from './dialect'

const DATABASE_ID = /[ _]?[\da-f]{32}(_all)?$/i
/** What follows a page's title in a relation: its path in the export, or its address. */
const LINKS =
  / \((?:\S{0,2000}%20[\da-f]{8,32}\.(?:md|csv|html)|https:\/\/(?:www\.notion\.so|app\.notion\.com)\/[^\s)]+)\)(?:, )?/g
const ZONE = /(?<=:\d\d(?: [AP]M)?) \((?:UTC|GMT)(?:([+-])(\d\d?)(?::(\d\d))?)?\)/g
const OTHER_DATABASE = /^(project|sprint)name$/

export const notion: Dialect = {
  format: 'notion',
  recognises: (_header, { filename, lines }) =>
    DATABASE_ID.test(withoutExtension(filename)) || lines.some((line) => /%20[\da-f]{8,32}\.md\)/.test(line)),
  // Subtasks and blocked tasks are the other ends of relations that their own rows name.
  quiet: [
    'subtasks',
    'subtask',
    'subitem',
    'subitems',
    'isblocking',
    'blocking',
    'lasteditedtime',
    'lasteditedby',
    'createdby',
  ],
  fields: {
    list: (cell, source) => pagesIn(cell(source.usual.list ?? ''))[0] ?? '',
    start: (cell, source) => datesOf(cell, source).start,
    due: (cell, source) => datesOf(cell, source).due,
  },
  replaces: ['list', 'start', 'due'],
  prepare(rows, header) {
    if (OTHER_DATABASE.test(header.names[0] ?? '')) throw refusal(msg('import.notion.notTasks'))
    return rows.map((row) => ({ ...row, cells: row.cells.map(plainCell) }))
  },
  finish(draft, cell, source) {
    keepInNotes(
      draft,
      'Other projects',
      pagesIn(cell(source.usual.list ?? ''))
        .slice(1)
        .join(', '),
    )
    if (!draft.list) nameListAfterFile(draft, withoutExtension(source.filename).replace(DATABASE_ID, ''))
  },
}

/** Puts each related page's title on a line, and writes a time's zone as other programs do. */
function plainCell(text: string): string {
  const zoned = text.replace(ZONE, (_zone, sign = '+', hours = '0', minutes = '00') => {
    return ` ${sign}${hours.padStart(2, '0')}:${minutes}`
  })
  return zoned.replace(LINKS, '\n').trim()
}

const pagesIn = (text: string): string[] => text.split('\n')

/** A range starts at its first date and is due at its last, which is only a time if both are on one day. */
function datesOf(cell: Cell, source: Source): { start: string; due: string } {
  const [first = '', last] = cell(source.usual.due ?? '').split(' → ')
  const local = (text: string): string => onClock(text, source.timeZone)
  const start = cell(source.usual.start ?? '')
  if (!last) return { start: local(start), due: local(first) }
  const day = /^\d\d?:/.test(last) ? first.replace(/\d\d?:.*/, '') : ''
  const zone = /[+-]\d\d:\d\d$/.exec(last)?.[0] ?? ''
  const from = zone && !first.endsWith(zone) ? `${first} ${zone}` : first
  return { start: local(start || from), due: local(day + last) }
}
