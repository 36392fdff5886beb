import { msg } from '@/i18n/message'
import { Invalid } from '../errors'
import type { Section, Sort } from '../list'
import { sectionsShown, type View } from '../view'
import { listOf, type Viewer } from '../viewer'
import { PRIORITIES, type Todo } from './todo'

// A row's place in a view is a few numbers and then its id. The database pages by them, and the
// browser slots a changed row in by them.

export type StoredField = 'done' | 'due' | 'start' | 'priority' | 'order' | 'trashed'

/** Sections sort an open todo by the place of its own among them, from 1. Any other todo has 0. */
export type SortField = StoredField | Section[]

export interface Cursor {
  key: number[]
  id: string
}

const LIST_SORTS: Record<Sort, SortField[]> = {
  manual: ['done', 'order'],
  due: ['done', 'due', 'order'],
  priority: ['done', 'priority', 'order'],
}

const VALUES: Record<StoredField, (todo: Todo) => number> = {
  done: (todo) => (todo.completedAt === null ? 0 : 1),
  due: (todo) => Number(dueKey(todo.dueDate, todo.dueTime)),
  start: (todo) => Number(dueKey(todo.startDate, null)),
  priority: priorityKey,
  order: (todo) => todo.order,
  trashed: (todo) => -(todo.deletedAt ?? 0),
}

/** `YYYYMMDDHHMM`. Within a day, todos with a time come first; todos with no date come last of all. */
export function dueKey(date: string | null, time: string | null): string {
  return date ? `${date}${time ?? '24:00'}`.replace(/\D/g, '') : '999999999999'
}

export function priorityKey({ priority }: Pick<Todo, 'priority'>): number {
  return priority ? PRIORITIES.indexOf(priority) : PRIORITIES.length
}

export function sortFields(view: View, viewer: Viewer): SortField[] {
  if (view.later) return ['start', 'order']
  if (view.kind === 'list') {
    const fields = LIST_SORTS[listOf(viewer, view.listId)?.sort ?? 'manual']
    const sections = sectionsShown(view, viewer)
    return sections.length > 0 ? fields.toSpliced(1, 0, sections) : fields
  }
  if (view.kind === 'todo') return LIST_SORTS.manual
  if (view.kind === 'trash') return ['trashed']
  return view.kind === 'today' || view.kind === 'upcoming' ? ['due', 'order'] : LIST_SORTS.due
}

export const isStored = (field: SortField): field is StoredField => typeof field === 'string'

export const isHandSorted = (fields: SortField[]): boolean =>
  fields.filter(isStored).join() === LIST_SORTS.manual.join()

function rankIn(sections: Section[], { sectionId, completedAt }: Todo): number {
  return completedAt === null ? sections.findIndex(({ id }) => id === sectionId) + 1 : 0
}

export function cursorOf(todo: Todo, fields: SortField[]): string {
  let cursor = ''
  for (const field of fields) cursor += `${isStored(field) ? VALUES[field](todo) : rankIn(field, todo)}_`
  return cursor + todo.id
}

export function parseCursor(cursor: string, fields: SortField[]): Cursor {
  const parts = cursor.split('_')
  const id = parts.pop() ?? ''
  const key = parts.map(Number)
  const fits = (field: SortField, index: number): boolean => {
    const value = key[index] ?? Number.NaN
    if (field === 'done' || field === 'priority') return [0, 1, 2, 3].includes(value)
    return field === 'order' ? Number.isFinite(value) : Number.isSafeInteger(value)
  }
  if (key.length === fields.length && fields.every(fits) && /^[\da-f-]{36}$/.test(id)) return { key, id }
  throw new Invalid({ after: msg('refusals.paging.staleLink') })
}
