import type { WallClock } from '../dates/calendar'
import type { Reminder } from './reminders'

export const PRIORITIES = ['high', 'medium', 'low'] as const
export type Priority = (typeof PRIORITIES)[number]

export type RepeatFrom = 'due' | 'completion'

/** What a person writes about a todo, wherever it is kept. */
export interface TodoContent {
  title: string
  notes: string
  /** `YYYY-MM-DD`. Neither this nor the time has a zone, so neither can shift. */
  dueDate: string | null
  /** `HH:MM`, and only beside a date. */
  dueTime: string | null
  /** Until this day it is put off. It is never after the due date. */
  startDate: string | null
  /** An RRULE value, and only beside a date. */
  repeat: string | null
  repeatFrom: RepeatFrom
  /** Each occurrence of its repeat is assigned to the next member. */
  rotate: boolean
  /** Null leaves it to each user's default. */
  reminders: Reminder[] | null
  priority: Priority | null
  tags: string[]
}

export interface Todo extends TodoContent {
  id: string
  listId: string
  parentId: string | null
  /** A section of its list. Only a top-level todo has one. */
  sectionId: string | null
  assigneeId: string | null
  order: number
  completedAt: string | null
  completedBy: string | null
  /** The due date a repeat counts from, so that the 31st comes back after a short month. */
  repeatStart: string | null
  /** The date that its series has for this occurrence, when only this one has been moved to another. */
  movedFrom: string | null
  /** The todo that completing this repeat created. */
  successorId: string | null
  subtasks: number
  subtasksDone: number
  /** How many it has of each. */
  comments: number
  attachments: number
  /** How often a CalDAV client's text has been stored for it. Each time is a new version, whatever else changed. */
  uploads: number
  /** When it went to the trash, in milliseconds since 1970. */
  deletedAt: number | null
  /** The todo whose deletion took this one along: itself, or an ancestor. */
  deletedWith: string | null
  /** The import that brought it, and its fingerprint in that file. */
  importId: string | null
  importKey: string | null
  version: number
  createdAt: string
  updatedAt: string
}

/** The fields that an edit may set. */
export type TodoEdit = Partial<
  TodoContent &
    Pick<Todo, 'listId' | 'parentId' | 'sectionId' | 'assigneeId' | 'order'> & { completed: boolean }
>

/** A todo with no time has its whole day. One with a time is overdue once that minute is over. */
export function isOverdue({ dueDate, dueTime, completedAt, deletedAt }: Todo, now: WallClock): boolean {
  if (dueDate === null || completedAt !== null || deletedAt !== null) return false
  return dueDate === now.date ? dueTime !== null && dueTime < now.time : dueDate < now.date
}

export const isPastOccurrence = ({ completedAt, successorId }: Todo): boolean =>
  completedAt !== null && successorId !== null

/** Neither completed nor in the trash. */
export const isOpen = (todo: Todo): boolean => todo.completedAt === null && todo.deletedAt === null

/** The content alone, for another todo to take. */
export function contentOf(todo: TodoContent): TodoContent {
  return {
    title: todo.title,
    notes: todo.notes,
    dueDate: todo.dueDate,
    dueTime: todo.dueTime,
    startDate: todo.startDate,
    repeat: todo.repeat,
    repeatFrom: todo.repeatFrom,
    rotate: todo.rotate,
    reminders: todo.reminders,
    priority: todo.priority,
    tags: todo.tags,
  }
}

export function blankTodo(id: string, listId: string, now: string): Todo {
  return {
    id,
    listId,
    parentId: null,
    sectionId: null,
    title: '',
    notes: '',
    dueDate: null,
    dueTime: null,
    startDate: null,
    repeat: null,
    repeatFrom: 'due',
    rotate: false,
    reminders: null,
    priority: null,
    tags: [],
    assigneeId: null,
    order: 0,
    completedAt: null,
    completedBy: null,
    repeatStart: null,
    movedFrom: null,
    successorId: null,
    subtasks: 0,
    subtasksDone: 0,
    comments: 0,
    attachments: 0,
    uploads: 0,
    deletedAt: null,
    deletedWith: null,
    importId: null,
    importKey: null,
    version: 1,
    createdAt: now,
    updatedAt: now,
  }
}
