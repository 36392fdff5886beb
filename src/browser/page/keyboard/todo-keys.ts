import { closest, find, findAll } from '../dom'
import { controlOf, focusedRow } from '../rows/row'

// The keys that act on a todo: the one whose row has the focus, or else the one that is open.

/** A completed row sinks to the bottom, and the next step goes on from where it was. */
let ticked: { row: HTMLElement | null; rows: HTMLElement[] } | undefined

export function tickTodo(): void {
  ticked = { row: focusedRow(), rows: shownRows() }
  press('.tick, .checkbox')
}

export const openTodo = (): void => press('a.title')

export const renameTodo = (): void => press('.rename')

export const rescheduleTodo = (): void => press('.reschedule')

export const deleteTodo = (): void => press('.delete')

export function step(by: number): void {
  const row = focusedRow()
  const rows = row && ticked?.row === row ? ticked.rows.filter((row) => row.isConnected) : shownRows()
  ticked = undefined
  // With no row to go on from, it starts at the first on the screen.
  const next = row ? rows[rows.indexOf(row) + by] : rows.find((row) => row.getBoundingClientRect().top > 0)
  controlOf(next)?.focus()
}

const shownRows = (): HTMLElement[] => findAll('.row').filter((row) => row.offsetHeight > 0)

function press(selector: string): void {
  const todo = closest(document.activeElement, '.row, .subject')
  if (todo) find(selector, todo)?.click()
}
