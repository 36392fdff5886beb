import { closest, find, findAll } from '../dom'
import { editOpenTitle } from '../forms/pane-fields'
import { ANY_ROW, controlOf, focusedRow, isShown } from '../rows/row'

// The keys that act on a todo: the one whose row has the focus, or else the one that is open.

/** A completed row sinks to the bottom, and the next step goes on from where it was. */
let ticked: { row: HTMLElement | null; rows: HTMLElement[] } | undefined

export function tickTodo(): void {
  ticked = { row: focusedRow(), rows: shownRows() }
  press('.tick, .checkbox', '.subject .tick')
}

export const openTodo = (): void => press('a.title')

export function renameTodo(): void {
  if (currentRow()) press('.rename')
  else editOpenTitle()
}

export const rescheduleTodo = (): void => press('.reschedule', '#chip-date')

export const deleteTodo = (): void => press('.delete', 'header .delete')

export function step(by: number): void {
  const row = focusedRow() ?? find('.row[aria-current]')
  const rows = row && ticked?.row === row ? ticked.rows.filter((row) => row.isConnected) : shownRows()
  ticked = undefined
  // With no row to go on from, it starts at the first on the screen.
  const next = row ? rows[rows.indexOf(row) + by] : rows.find((row) => row.getBoundingClientRect().top > 0)
  controlOf(next)?.focus()
}

export const shownRows = (): HTMLElement[] => findAll('.row').filter(isShown)

const currentRow = (): HTMLElement | null => closest(document.activeElement, ANY_ROW)

function press(inRow: string, inPane?: string): void {
  const row = currentRow()
  if (row) find(inRow, row)?.click()
  else if (inPane) find(`#pane ${inPane}`)?.click()
}
