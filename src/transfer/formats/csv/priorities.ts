import { msg } from '@/i18n/message'
import type { Priority } from '@/model/todo/todo'
import { Ambiguous, type PriorityOrder } from '@/model/transfer/questions'
import type { ReadContext } from '@/transfer/import/read/context'
import { type Draft, keepInNotes, NOT_A_PRIORITY } from '@/transfer/import/read/draft'
import { priorityIn } from './cells'
import type { Row } from './rows'
import { cellOf } from './table'

const SHORTEST_SCALE = 3

const numberIn = (cell: string): number | null =>
  /^\d{1,3}([.,]0*)?$/.test(cell) ? Number.parseInt(cell, 10) : null

/** Reads a column of priorities. A bare number is the top in one app and the bottom in the next, so the user says. */
export function priorityReader(
  rows: Row[],
  column: number | undefined,
  context: ReadContext,
): (draft: Draft, row: Row) => void {
  const numberOf = (row: Row): number | null => numberIn(cellOf(row, column))
  const top = rows.reduce((most, row) => Math.max(most, numberOf(row) ?? 0), SHORTEST_SCALE)
  const example = rows.find(numberOf)
  const order = example ? orderOf(example, cellOf(example, column), top, context) : 'lowest-first'

  return (draft, row) => {
    const [text, number] = [cellOf(row, column), numberOf(row)]
    if (number === null) {
      draft.priority = priorityIn(text)
      if (draft.priority === undefined) keepInNotes(draft, 'Priority', text, NOT_A_PRIORITY)
      return
    }
    draft.priority = onScale(number, top, order)
    // Where 1 is the highest, 0 may be higher still or none at all.
    const saysItAll = number === 0 ? order === 'lowest-first' : order !== 'unknown' && top === SHORTEST_SCALE
    if (saysItAll) return
    const isOutsideKey = number === 0 || top === SHORTEST_SCALE
    draft.leftovers = [...(draft.leftovers ?? []), { label: 'Priority', text, isOutsideKey, isQuiet: true }]
  }
}

function onScale(number: number, top: number, order: PriorityOrder): Priority | null {
  if (number === 0 || order === 'unknown') return null
  const steps = top - 1
  const fromTop = order === 'highest-first' ? number - 1 : top - number
  if (fromTop * 3 < steps) return 'high'
  return fromTop * 3 > steps * 2 ? 'low' : 'medium'
}

function orderOf(example: Row, value: string, top: number, context: ReadContext): PriorityOrder {
  const { priorityOrder, canAsk } = context.options
  if (priorityOrder) return priorityOrder
  if (!canAsk) {
    context.warn(example, msg('import.csv.numberedPriorities', { top }))
    return 'unknown'
  }
  throw new Ambiguous(msg('import.questions.priorityOrder', { top }), {
    option: 'priorityOrder',
    line: example.line,
    value,
    answers: [
      { value: 'unknown', label: msg('import.questions.numbersInNotes') },
      { value: 'highest-first', label: msg('import.questions.highestFirst', { top }) },
      { value: 'lowest-first', label: msg('import.questions.lowestFirst', { top }) },
    ],
  })
}
