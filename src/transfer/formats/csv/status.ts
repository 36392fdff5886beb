import { msg } from '@/i18n/message'
import { readMoment, readSerial } from '@/model/dates/moments'
import { type Draft, keepInNotes, keepOutsideKey } from '@/transfer/import/read/draft'
import { isCancelled, isDone, isUnderway } from './cells'

interface StatusCells {
  done: string
  /** A Status column beside a Done column. */
  status: string
  completedAt: string
}

const saysOpen = (cell: string): boolean => cell !== '' && (isDone(cell) === false || isUnderway(cell))

/** A completion date closes a todo unless its status says open: apps keep the date when a todo is reopened. */
export function readStatus(draft: Draft, { done, status, completedAt }: StatusCells): void {
  const said = isDone(done || status)
  const isDated = Boolean(draft.completedAt)
  draft.completed = said === true || (isDated && !saysOpen(done) && !saysOpen(status))

  // Earlier versions let the date win here, and kept neither cell.
  const dateWon = isDated && (said === undefined || !done)
  if (dateWon) draft.former = { ...draft.former, completed: true }
  const keep = dateWon ? keepOutsideKey : keepInNotes

  const isDate = isDated && (readMoment(done) ?? readSerial(done)) !== null
  if (isDated && !draft.completed)
    keep(draft, 'Completed', completedAt || done, msg('import.keptInNotes.notDone'))
  if ((said === undefined && !isDate) || isCancelled(done)) keep(draft, 'Status', done)
}
