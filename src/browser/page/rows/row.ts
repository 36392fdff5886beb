import { closest, findAll, findVisible } from '../dom'

export const focusedRow = (): HTMLElement | null => closest(document.activeElement, '.row')

/** What takes the focus for a row. */
export const controlOf = (row?: HTMLElement | null): HTMLElement | undefined =>
  row?.isConnected ? findVisible('.tick:enabled, .checkbox:enabled, a.title, button:enabled', row) : undefined

export const todoIdOf = (row: Element): string => row.id.slice(row.id.indexOf('-') + 1)

export const rowsLoaded = (): number => findAll('#rows > .row:not(#more ~ *)').length
