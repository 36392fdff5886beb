import { msg } from '@/i18n/message'
import { Invalid } from '@/model/errors'
import { Ambiguous, type Question } from '@/model/transfer/questions'
import type { ReadContext } from '@/transfer/import/read/context'
import { excerpt } from '@/transfer/import/read/draft'
import type { Importer } from '@/transfer/import/read/importer'
import { refusal } from '@/transfer/import/read/refusals'
import { findColumns, plainName } from './columns'
import { csvImporter } from './read'
import { cellOf } from './table'
import { findUnnamedTable, type Header, type UnnamedTable } from './table-header'

const MOST_OFFERED = 100

/** For each answer, the heading that the column is read under. */
const CHOICES = [
  { option: 'titleColumn', heading: 'title' },
  { option: 'notesColumn', heading: 'notes' },
  { option: 'dueColumn', heading: 'duedate' },
  { option: 'doneColumn', heading: 'done' },
  { option: 'listColumn', heading: 'list' },
] as const

/** A table in which no heading names the titles. Read as a plain list, each row would become one title. */
export const unnamedTableImporter: Importer<UnnamedTable> = {
  format: 'csv',
  detect: findUnnamedTable,
  read: (file, context, table) => csvImporter.read(file, context, chosenHeader(table, context)),
}

function chosenHeader(table: UnnamedTable, { options }: ReadContext): Header {
  const { first, separator, width } = table
  if (!options.titleColumn) {
    const row = excerpt(first.cells.join(separator))
    if (!options.canAsk) throw refusal(msg('import.csv.noTitleColumn', { row }))
    throw new Ambiguous(msg('import.csv.noTitleColumnYet', { row }), question(table))
  }

  const header = options.firstRow === 'headings' ? first : { cells: [], line: 0 }
  const names = Array.from({ length: width }, (_, column) => plainName(cellOf(header, column)))
  const taken = new Set<number>()
  for (const { option, heading } of CHOICES) {
    const column = options[option]
    if (!column) continue
    if (column > width || taken.has(column)) {
      const message = msg('import.csv.badColumn', { width })
      throw options.canAsk ? new Ambiguous(message, question(table)) : new Invalid({ [option]: message })
    }
    taken.add(column)
    while (names.includes(heading)) names[names.indexOf(heading)] = ''
    names[column - 1] = heading
  }
  return { ...header, separator, names }
}

function question({ first, width }: UnnamedTable): Question {
  const place = { line: first.line, value: cellOf(first, 0) }
  const columns = Array.from({ length: Math.min(width, MOST_OFFERED) }, (_, at) => ({
    value: String(at + 1),
    label: msg('import.questions.column', { number: at + 1, text: excerpt(cellOf(first, at)) }),
  }))
  const notChosen = { value: '', label: msg('import.questions.noColumn') }
  const others = CHOICES.slice(1).map(({ option }) => ({
    option,
    ...place,
    answers: [notChosen, ...columns],
  }))

  const firstRow = [
    { value: 'todo', label: msg('import.questions.firstRowTodo') },
    { value: 'headings', label: msg('import.questions.firstRowHeadings') },
  ]
  const hasKnownHeading =
    Object.keys(findColumns(first.cells.slice(0, MOST_OFFERED).map(plainName))).length > 0
  if (hasKnownHeading) firstRow.reverse()
  return {
    option: 'titleColumn',
    ...place,
    answers: columns,
    askedWith: [...others, { option: 'firstRow', ...place, answers: firstRow }],
  }
}
