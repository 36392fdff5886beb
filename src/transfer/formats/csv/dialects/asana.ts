import { keepInNotes } from '@/transfer/import/read/draft'
import { withoutExtension } from '@/transfer/import/read/filenames'
import { plainName } from '../columns'
import type { Cell } from '../table'
import { type Dialect, hasColumns, type Source } from './dialect'

export const asana: Dialect = {
  format: 'asana',
  recognises: (header) => hasColumns(header, 'taskid', 'createdat', 'completedat', 'lastmodified', 'name'),
  // Asana's own columns are named outright, since a custom one may be called Task or Status.
  fields: {
    title: (cell) => cell('name'),
    done: (cell) => (cell('completedat') ? 'yes' : 'no'),
    list: (cell, source) => projectsOf(cell, source)[0] ?? '',
    section: (cell) =>
      (cell('sectioncolumn') || cell('column')).replace(/^(Untitled section|\(no section\))$/i, ''),
    parent: (cell) => cell('parenttask'),
  },
  quiet: ['taskid', 'name', 'projects', 'sectioncolumn', 'column', 'parenttask', 'assigneeemail'],
  finish(draft, cell, source) {
    keepInNotes(draft, 'Other projects', projectsOf(cell, source).slice(1).join(', '))
    if (!cell('assignee')) keepInNotes(draft, 'Assignee', cell('assigneeemail'))
  },
}

/** The project that the file is named after comes first. A comma with a space after it is part of a name. */
function projectsOf(cell: Cell, { filename }: Source): string[] {
  const names = cell('projects').split(/,(?! )/)
  const exported = names.filter((name) => plainName(name) === plainName(withoutExtension(filename)))
  return [...new Set([...exported, ...names])]
}
