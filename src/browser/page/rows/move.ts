import { href } from '@/http/routing/href'
import { find } from '../dom'
import { onRequest, post } from '../htmx/htmx'
import { todoIdOf } from './row'
import { insertByKey } from './sorted-swap'

// Saves a row's new position, whether it was dragged or moved by keys.

type Move =
  { direction: 'up' | 'down' } | { section: 'previous' | 'next' } | { after: string } | { before: string }

/** Each row that is being moved, by the form that posts the move. */
const moving = new WeakMap<Element, HTMLElement>()

export function startMove(): void {
  onRequest('finish', ({ source }) => {
    const row = moving.get(source)
    moving.delete(source)
    if (!row || !source.isConnected) return
    // By now the row has its new key or, if the move failed, still its old one.
    returnToKey(row)
    row.scrollIntoView({ block: 'nearest' })
  })
}

export const isMovable = (row: HTMLElement): boolean => row.matches('[data-sortable] > :has(.tick:enabled)')

export function moveRow(row: HTMLElement, move: Move): void {
  const form = find<HTMLFormElement>('form', row)
  if (!form) return
  moving.set(form, row)
  post(form, href('/todos/:id/move', { id: todoIdOf(row) }), move)
}

/** Puts a row where its key sorts. */
export function returnToKey(row: HTMLElement): void {
  if (row.parentElement) insertByKey(row.parentElement, row)
}
