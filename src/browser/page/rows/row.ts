import { closest, findAll, findVisible } from '../dom'

/** A todo in a view, or a subtask in the pane. */
export const ANY_ROW = '.row, .subtask'

export const focusedRow = (): HTMLElement | null => closest(document.activeElement, '.row')

/** What takes the focus for a row. */
export const controlOf = (row?: HTMLElement | null): HTMLElement | undefined =>
  row?.isConnected ? findVisible('.tick:enabled, .checkbox:enabled, a.title, button:enabled', row) : undefined

export const todoIdOf = (row: Element): string => row.id.slice(row.id.indexOf('-') + 1)

/** On a board, in its longest column. */
export function rowsLoaded(): number {
  const lists = findAll('#rows, .column > .rows')
  return Math.max(0, ...lists.map((rows) => findAll(':scope > .row:not([id^=more] ~ *)', rows).length))
}

/** On a narrow screen the pane covers the view, whose rows keep their size. */
export const isShown = (row: HTMLElement): boolean =>
  row.offsetHeight > 0 && getComputedStyle(row).visibility === 'visible'
