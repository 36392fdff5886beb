import { dueIn, readMoment, readSerial } from '@/model/dates/moments'
import type { Reminder } from '@/model/todo/reminders'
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
import { type Phrase, phraseReader } from '@/transfer/import/read/phrases'
import type { Row } from '../csv/rows'
import { type Cell, datesIn } from '../csv/table'
import type { Header } from '../csv/table-header'
import { inEnglish } from './languages'

type DateColumn = 'date' | 'deadline' | 'reminderdate'
type DateReader = Record<'readDates' | 'readReminder', (task: Draft, cell: Cell) => void>

const spelledOut = (phrase: string): string =>
  phrase.replace(/^ev\b/i, 'every').replace(/^after(?= \d+ \w+$)/i, 'every!')

export function dateReader(rows: Row[], header: Header, context: ReadContext): DateReader {
  const written = ['date', 'deadline', 'reminderdate'].flatMap((name) =>
    datesIn(rows, header.names.indexOf(name)),
  )
  const order = dateOrderOf(written, [], context)
  const readPhrase = phraseReader(order, context)

  function read(column: DateColumn, task: Draft, cell: Cell): Phrase | null {
    const text = cell(column)
    const moment = readMoment(text, order) ?? readSerial(text)
    if (moment) return dueIn(moment, context.options.timeZone)
    const phrase =
      readPhrase(inEnglish(text, cell(`${column}lang`)), task) ?? readPhrase(spelledOut(text), task)
    return phrase && { ...phrase, duePhrase: text }
  }

  function readDates(task: Draft, cell: Cell): void {
    const column = cell('date') ? 'date' : 'deadline'
    const when = read(column, task, cell)
    if (when) Object.assign(task, when)
    else keepInNotes(task, 'Due', cell(column), NOT_A_DATE)
    if (column === 'date') addDeadline(task, read('deadline', task, cell), cell('deadline'))
  }

  function readReminder(task: Draft, cell: Cell): void {
    const texts = [cell('remindertype'), cell('reminderoffset'), cell('reminderdate')]
    wereInNotes(task, ...texts)
    const reminder = cell('reminderdate')
      ? reminderAt(read('reminderdate', task, cell))
      : reminderBefore(cell('reminderoffset'))
    if (reminder) task.reminders = [...(task.reminders ?? []), reminder]
    else keepOutsideKey(task, 'Reminder', texts.filter(Boolean).join(' '), NOT_REMINDERS)
  }

  return { readDates, readReminder }
}

/** Beside a deadline, the date is when work starts. One with a time or a repeat has to stay the due date. */
function addDeadline(task: Draft, deadline: Phrase | null, text: string): void {
  const { dueDate, dueTime, repeat } = task
  if (!dueDate || dueTime || repeat || !deadline?.dueDate || deadline.dueDate < dueDate) {
    keepInNotes(task, 'Deadline', text)
    return
  }
  task.startDate = dueDate
  task.dueDate = deadline.dueDate
  task.dueTime = deadline.dueTime
  task.former = { ...task.former, dueDate, dueTime: null }
  wereInNotes(task, text)
}

function reminderAt(when: Phrase | null): Reminder | null {
  if (!when?.dueDate || !when.dueTime || when.repeat) return null
  return { at: `${when.dueDate}T${when.dueTime}` }
}

const reminderBefore = (minutes: string): Reminder | null =>
  /^\d+$/.test(minutes) ? { minutesBefore: Number(minutes) } : null
