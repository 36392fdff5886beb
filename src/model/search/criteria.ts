import { isDate } from '../dates/calendar'
import { cleanTag } from '../text'
import { PRIORITIES } from '../todo/todo'

export const NONE = 'none'
export const PRIORITY_CHOICES = [...PRIORITIES, NONE] as const
export const STATES = ['active', 'completed'] as const

/** These count from today, so a saved search stays true. */
export const DUE_RANGES = [
  'overdue',
  'today',
  'this-week',
  'next-7-days',
  'next-30-days',
  'any',
  NONE,
] as const
export type DueRange = (typeof DUE_RANGES)[number]

/** What the search page asks for, under the names that its address uses. A todo must meet all of it. */
export interface SearchCriteria {
  q?: string
  listId?: string
  tag?: string
  priority?: (typeof PRIORITY_CHOICES)[number]
  /** A user's id, or `none`. */
  assigneeId?: string
  due?: DueRange
  /** Both days are included. */
  dueFrom?: string
  dueTo?: string
  state?: (typeof STATES)[number]
}

const NAMES = ['q', 'listId', 'tag', 'priority', 'assigneeId', 'due', 'dueFrom', 'dueTo', 'state'] as const

/** Reads a query string, and passes over whatever makes no sense. */
export function readCriteria(query = ''): SearchCriteria {
  const params = new URLSearchParams(query)
  const text = (name: string): string => params.get(name) ?? ''
  const id = (name: string): string | undefined => text(name).toLowerCase() || undefined
  const date = (name: string): string | undefined => (isDate(text(name)) ? text(name) : undefined)
  return {
    q: text('q'),
    listId: id('listId'),
    tag: cleanTag(text('tag')) || undefined,
    priority: PRIORITY_CHOICES.find((choice) => choice === text('priority')),
    assigneeId: id('assigneeId'),
    due: DUE_RANGES.find((choice) => choice === text('due')),
    dueFrom: date('dueFrom'),
    dueTo: date('dueTo'),
    state: STATES.find((choice) => choice === text('state')),
  }
}

/** The criteria that are in use, by name. */
export function fieldsOf(criteria: SearchCriteria): Record<string, string> {
  return Object.fromEntries(NAMES.flatMap((name) => (criteria[name]?.trim() ? [[name, criteria[name]]] : [])))
}

export const queryOf = (criteria: SearchCriteria): string => `${new URLSearchParams(fieldsOf(criteria))}`

/** How many criteria are in use beside the words. */
export const filterCount = (criteria: SearchCriteria): number =>
  NAMES.filter((name) => name !== 'q' && criteria[name]).length

export const endsBeforeItStarts = ({ dueFrom, dueTo }: SearchCriteria): boolean =>
  !!dueFrom && !!dueTo && dueTo < dueFrom
