import {
  dueIn,
  instantOf,
  type Moment,
  readMoment,
  readSerial,
  readTime,
  type WrittenOrder,
} from '@/model/dates/moments'
import { ruleForPeriod } from '@/model/repeat/foreign'
import type { ReadContext } from '@/transfer/import/read/context'
import { dateOrderOf } from '@/transfer/import/read/date-order'
import {
  type Draft,
  keepInNotes,
  keepOutsideKey,
  NOT_A_DATE,
  NOT_REMINDERS,
  wereInNotes,
} from '@/transfer/import/read/draft'
import { phraseReader } from '@/transfer/import/read/phrases'
import type { Columns, Field } from './columns'
import type { Row } from './rows'
import { cellOf, datesIn } from './table'
import type { Header } from './table-header'

const DATE_FIELDS: Field[] = [
  'due',
  'done',
  'completedAt',
  'createdAt',
  'updatedAt',
  'repeatStart',
  'movedFrom',
  'start',
  'reminder',
]
const NOTHING = /^(-|–|—|n\/?a|none|never|no|false|null|once|no date)?$/i

/** Reads a row's dates and repeat, once day and month are settled for each column. */
export function scheduleReader(
  rows: Row[],
  header: Header,
  columns: Columns,
  context: ReadContext,
): (draft: Draft, row: Row) => void {
  const { timeZone } = context.options
  const table = DATE_FIELDS.flatMap((field) => datesIn(rows, columns[field]))
  const orders = new Map(
    DATE_FIELDS.map((field) => [
      field,
      dateOrderOf(datesIn(rows, columns[field]), table, context, cellOf(header, columns[field])),
    ]),
  )
  const orderOf = (field: Field): WrittenOrder => orders.get(field) ?? 'dmy'
  const readPhrase = phraseReader(orderOf('due'), context)

  return (draft, row) => {
    const cell = (field: Field): string => cellOf(row, columns[field]).replace(NOTHING, '')
    const moment = (field: Field): Moment | null =>
      readMoment(cell(field), orderOf(field)) ?? readSerial(cell(field))
    const instant = (field: Field, label?: string): string | undefined => {
      const read = moment(field)
      if (!read && label) keepInNotes(draft, label, cell(field), NOT_A_DATE)
      return read ? instantOf(read, timeZone).toISOString() : undefined
    }

    const due = moment('due')
    Object.assign(
      draft,
      due ? dueOf(due, timeZone) : (readPhrase(cell('due'), row) ?? { dueDate: cell('due') }),
    )
    if (cell('time')) draft.dueTime = readTime(cell('time')) ?? cell('time')
    if (cell('repeat')) {
      const phrase = readPhrase(cell('repeat'), row)
      draft.repeat = ruleForPeriod(cell('repeat')) ?? phrase?.repeat ?? cell('repeat')
      draft.repeatFrom = phrase?.repeatFrom
      draft.dueTime ??= phrase?.dueTime
    }
    if (/completion/i.test(cell('repeatFrom'))) draft.repeatFrom = 'completion'
    draft.repeatStart = moment('repeatStart')?.date
    draft.movedFrom = moment('movedFrom')?.date
    if (!draft.movedFrom) keepInNotes(draft, 'Moved from', cell('movedFrom'), NOT_A_DATE)

    draft.createdAt = instant('createdAt', 'Created')
    draft.updatedAt = instant('updatedAt', 'Updated')
    draft.completedAt = instant('completedAt', 'Completed') ?? instant('done')

    readStart(draft, cellOf(row, columns.start), moment('start'), timeZone)
    readReminder(draft, cellOf(row, columns.reminder), moment('reminder'), timeZone)
  }
}

function readStart(draft: Draft, text: string, moment: Moment | null, timeZone: string): void {
  wereInNotes(draft, text)
  if (!moment) {
    keepOutsideKey(draft, 'Start', text.replace(NOTHING, ''), NOT_A_DATE)
    return
  }
  const { dueDate, dueTime } = dueOf(moment, timeZone)
  draft.startDate = dueDate
  keepOutsideKey(draft, 'Start time', dueTime ?? '')
}

function readReminder(draft: Draft, text: string, moment: Moment | null, timeZone: string): void {
  wereInNotes(draft, text)
  const at = moment && dueIn(moment, timeZone)
  if (at?.dueTime) draft.reminders = [{ at: `${at.dueDate}T${at.dueTime}` }]
  else keepOutsideKey(draft, 'Reminder', text.replace(NOTHING, ''), NOT_REMINDERS)
}

/** Programs write a bare date as midnight. Tickbox's own export has a column for the time. */
function dueOf(moment: Moment, timeZone: string): Pick<Draft, 'dueDate' | 'dueTime'> {
  if (moment.time === '00:00') return { dueDate: moment.date }
  const due = dueIn(moment, timeZone)
  return due.dueTime === '00:00' ? { dueDate: due.dueDate } : due
}
