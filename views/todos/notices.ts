import { inEnglish } from '@/i18n/language'
import { longDay } from '@/model/dates/words'
import type { Notice } from '@/model/notice'
import { plural, shorten } from '@/model/text'
import type { Todo } from '@/model/todo/todo'
import { shows, type View } from '@/model/view'
import { listOf, type Viewer } from '@/model/viewer'

// What the user is told after each change to todos.

type Calendar = Pick<Viewer, 'user' | 'today'>

/** The marks keep a right-to-left title from reordering the sentence around it. */
export function quoted(text: string): string {
  const short = shorten(text, 60)
  return /[\u0590-\u08ff]/.test(short) ? `“\u2068${short}\u2069”` : `“${short}”`
}

const dayOf = (date: string, { today, user }: Calendar): string =>
  date === today ? 'today' : inEnglish(longDay(date, today, user.dateOrder))

/** A todo that shows where it was typed needs no toast. One that went elsewhere does. */
export function added(todo: Todo, view: View | null, viewer: Viewer): Notice {
  if (view && shows(view, todo, viewer)) return { message: 'Todo added', tone: 'quiet' }
  const due = todo.dueDate ? `, due ${dayOf(todo.dueDate, viewer)}` : ''
  return {
    message: `Added ${quoted(todo.title)} to ${shorten(listOf(viewer, todo.listId)?.name ?? '', 40)}${due}`,
  }
}

export function completed(todo: Todo, successor: Todo | null | undefined, calendar: Calendar): Notice {
  const next = successor?.dueDate ? `. Next: ${dayOf(successor.dueDate, calendar)}` : ''
  return { message: `Completed ${quoted(todo.title)}${next}` }
}

export const renamed: Notice = { message: 'Renamed', tone: 'quiet' }

export const reopened = (todo: Todo): Notice => ({ message: `Reopened ${quoted(todo.title)}` })

export const deleted = (todo: Todo): Notice => ({ message: `Deleted ${quoted(todo.title)}` })

export const restored = (todo: Todo): Notice => ({ message: `Restored ${quoted(todo.title)}` })

export function rescheduled({ title, dueDate }: Todo, calendar: Calendar): Notice {
  return {
    message: dueDate ? `${quoted(title)} is due ${dayOf(dueDate, calendar)}` : `${quoted(title)} has no date`,
  }
}

const PAST = {
  complete: 'Completed',
  reopen: 'Reopened',
  delete: 'Deleted',
  restore: 'Restored',
  reschedule: 'Rescheduled',
  move: 'Moved',
  tag: 'Tagged',
}

export const changedMany = (action: keyof typeof PAST, todos: Todo[]): Notice => ({
  message: `${PAST[action]} ${plural(todos.length, 'todo')}`,
})

/** Says why an action on all completed todos left some as they were. */
export function changedAll(action: keyof typeof PAST, todos: Todo[], left: number): Notice {
  const { message } = changedMany(action, todos)
  const kept = action === 'delete' ? `${left} with open subtasks` : plural(left, 'past occurrence')
  return { message: left > 0 ? `${message}, and left ${kept}` : message }
}
