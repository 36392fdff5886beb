import type { ReadContext } from '@/transfer/import/read/context'
import type { Row } from '../rows'
import { type Cell, cellsOf } from '../table'
import type { Header } from '../table-header'
import { type Dialect, hasColumns, numberIn, onClock } from './dialect'

/** What a person may have said of a project, for which a list has no place. */
const PROJECT_DETAILS = ['notes', 'startdate', 'duedate', 'tags']

export const omniFocus: Dialect = {
  format: 'omnifocus',
  recognises: (header) => hasColumns(header, 'taskid', 'type', 'name', 'project', 'flagged'),
  fields: {
    list: (cell) => (isProject(cell) ? cell('name') : cell('project')),
    done: statusOf,
    start: (cell, { timeZone }) => onClock(cell('startdate'), timeZone),
    due: (cell, { timeZone }) => onClock(cell('duedate'), timeZone),
    priority: (cell) => (numberIn(cell('flagged')) === 1 ? 'high' : ''),
    tags: (cell) => cell('tags') || cell('context'),
    // The id is an outline number: 5.2.1 is under 5.2, and 5.2 is at the top of project 5.
    parent: parentId,
  },
  quiet: ['type', 'status', 'project', 'context', 'startdate', 'duedate', 'flagged', 'tags'],
  prepare: projectsAsLists,
}

const isProject = (cell: Cell): boolean => /^project$/i.test(cell('type'))

function statusOf(cell: Cell): string {
  if (/^dropped$/i.test(cell('status'))) return 'Cancelled'
  return cell('status').replace(/^active$/i, '')
}

function parentId(cell: Cell): string {
  const above = cell('taskid').split('.').slice(0, -1)
  const isAtTop = above.length === 1 && cell('project') !== '' && !/^inbox$/i.test(cell('project'))
  return isAtTop ? '' : above.join('.')
}

/** A project is a list. One with notes, dates or tags is also a todo in that list, which keeps them. */
function projectsAsLists(rows: Row[], header: Header, context: ReadContext): Row[] {
  const names = new Set<string>()
  const todos = rows.filter((row) => {
    const cell = cellsOf(row, header)
    if (!isProject(cell)) return true
    names.add(cell('name'))
    return PROJECT_DETAILS.some(cell)
  })
  for (const name of names) context.addList({ name })
  return todos
}
