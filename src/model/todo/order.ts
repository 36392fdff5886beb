import { msg } from '@/i18n/message'
import { Invalid } from '../errors'

/** A client's orders stay within this, which leaves whole numbers beyond them for whatever is added last. */
export const LARGEST_ORDER = 1e15

export function checkedOrder(order: number): number {
  if (Math.abs(order) <= LARGEST_ORDER) return order
  throw new Invalid({ order: msg('refusals.todo.order') })
}

/** The items, with one of them a place further up or down if there is such a place. */
export function movedOnePlace<Item>(items: Item[], from: number, direction: 'up' | 'down'): Item[] {
  const to = Math.max(0, from + (direction === 'up' ? -1 : 1))
  return items.toSpliced(from, 1).toSpliced(to, 0, ...items.slice(from, from + 1))
}

/**
 * Makes room for one item after `low` and before `following`, which are in order. Returns the item's
 * order and then new orders for as few of the following as must shift; usually there are none.
 */
export function makeRoom(low: number | undefined, following: number[]): [number, ...number[]] {
  if (low === undefined) return [Math.ceil(following[0] ?? 2) - 1]

  const leastGap = Math.max(1e-6, Math.abs(low) * 1e-12)
  const gapBefore = (high: number, index: number): number => (high - low) / (index + 2)
  const roomy = following.findIndex((high, index) => gapBefore(high, index) >= leastGap * (index + 1))
  const high = following[roomy]
  const [start, gap] = high === undefined ? [Math.floor(low), 1] : [low, gapBefore(high, roomy)]
  const shifted = high === undefined ? following : following.slice(0, roomy)
  return [start + gap, ...shifted.map((_, index) => start + gap * (index + 2))]
}
