import { LIMITS } from '@/model/limits'
import { cleanLine, cleanTags, cleanText, isLongerThan, shorten } from '@/model/text'
import { LARGEST_ORDER } from '@/model/todo/order'
import type { Priority } from '@/model/todo/todo'
import { all, type Component, exactText, first, type Property, parameter, textOf, unescaped } from './lines'

export const LEVELS = { high: 1, medium: 5, low: 9 }

/** Tasks.org reads only whole numbers, and Tickbox moves a todo by halving a gap. */
const ORDER_SCALE = 100_000

export function isClosed(todo: Component): boolean {
  const status = textOf(todo, 'STATUS').toUpperCase()
  if (status) return status === 'COMPLETED' || status === 'CANCELLED'
  return textOf(todo, 'COMPLETED') !== '' || textOf(todo, 'PERCENT-COMPLETE') === '100'
}

export function titleOf(todo: Component): string {
  const written =
    cleanLine(textOf(todo, 'SUMMARY')) || cleanLine(notesOf(todo).trim().split('\n', 1)[0] ?? '')
  return shorten(written || 'Untitled', LIMITS.title)
}

export const notesOf = (todo: Component): string =>
  shorten(cleanText(exactText(first(todo, 'DESCRIPTION')?.value ?? '')), LIMITS.notes)

export function priorityOf(todo: Component): Priority | null {
  const level = Number(textOf(todo, 'PRIORITY'))
  if (!(level >= 1 && level <= 9)) return null
  if (level === 5) return 'medium'
  return level < 5 ? 'high' : 'low'
}

/** As the client spelled them. */
export const categoriesOf = (todo: Component): string[] =>
  all(todo, 'CATEGORIES').flatMap(({ value }) => (value.match(/(?:\\.?|[^\\,])+/gs) ?? []).map(unescaped))

export const fittingTags = (categories: string[]): string[] =>
  cleanTags(categories)
    .filter((tag) => !isLongerThan(tag, LIMITS.tag))
    .slice(0, LIMITS.tags)

export const isParentLink = (link: Property): boolean =>
  link.name === 'RELATED-TO' && /^(PARENT)?$/i.test(parameter(link, 'RELTYPE'))

export const parentUidOf = (todo: Component): string | null =>
  unescaped(todo.properties.find(isParentLink)?.value ?? '') || null

export function orderOf(todo: Component): number | null {
  const written = Number.parseFloat(textOf(todo, 'X-APPLE-SORT-ORDER'))
  return Math.abs(written) <= LARGEST_ORDER * ORDER_SCALE ? written / ORDER_SCALE : null
}

/** Kept within what a client's 64-bit integer holds. */
export const sortOrder = (order: number): number =>
  Math.round(Math.max(-9e18, Math.min(9e18, order * ORDER_SCALE)))
