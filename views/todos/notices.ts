import { type MessageKey, msg, type Text, type Values } from '@/i18n/message'
import { longDay } from '@/model/dates/words'
import { nameOfList } from '@/model/list'
import type { Notice } from '@/model/notice'
import { sectionOf } from '@/model/section'
import { shorten } from '@/model/text'
import type { Todo } from '@/model/todo/todo'
import { shows, showsGrid, type View } from '@/model/view'
import { listOf, type Viewer } from '@/model/viewer'

// What the user is told after each change to todos.

type Calendar = Pick<Viewer, 'user' | 'today'>
type BulkAction = 'complete' | 'reopen' | 'delete' | 'restore' | 'reschedule' | 'move' | 'section' | 'tag'

/** A title or name to quote. The marks keep a right-to-left one from reordering the sentence around it. */
export function excerpt(text: string): string {
  const short = shorten(text, 60)
  return /[\u0590-\u08ff]/.test(short) ? `\u2068${short}\u2069` : short
}

const dayOf = (date: string, { today, user }: Calendar): Text =>
  date === today ? msg('notices.today') : longDay(date, today, user.dateOrder)

const about = (todo: Todo, key: MessageKey, values?: Values): Notice => ({
  message: msg(key, { title: excerpt(todo.title), ...values }),
})

/** A todo that shows where it was typed needs no toast. One that went elsewhere does, or to a day that may be full. */
export function added(todo: Todo, view: View | null, viewer: Viewer): Notice {
  if (view && (todo.parentId === view.open || (!showsGrid(view) && shows(view, todo, viewer))))
    return { message: msg('notices.added'), tone: 'quiet' }
  const { name = '', inbox } = listOf(viewer, todo.listId) ?? {}
  const list = nameOfList({ name: shorten(name, 40), inbox })
  if (!todo.dueDate) return about(todo, 'notices.addedTo', { list })
  return about(todo, 'notices.addedWithDate', { list, day: dayOf(todo.dueDate, viewer) })
}

export function completed(todo: Todo, successor: Todo | null | undefined, calendar: Calendar): Notice {
  if (!successor?.dueDate) return about(todo, 'notices.completed')
  return about(todo, 'notices.completedWithNext', { day: dayOf(successor.dueDate, calendar) })
}

export const renamed: Notice = { message: msg('notices.renamed'), tone: 'quiet' }

export const reopened = (todo: Todo): Notice => about(todo, 'notices.reopened')

export const deleted = (todo: Todo): Notice => about(todo, 'notices.deleted')

export const restored = (todo: Todo): Notice => about(todo, 'notices.restored')

export function rescheduled(todo: Todo, calendar: Calendar, before?: Todo | null): Notice {
  if (before?.repeat && !todo.repeat) return about(todo, 'notices.repeatEnded')
  if (!todo.dueDate) return about(todo, 'notices.dateRemoved')
  return about(todo, 'notices.rescheduled', { day: dayOf(todo.dueDate, calendar) })
}

/** An edit that takes a todo off the page, or ends its repeat along with its date, says so. */
export function edited(todo: Todo, viewer: Pick<Viewer, 'lists'>, before?: Todo | null): Notice {
  const list = listOf(viewer, todo.listId)
  if (list && before && before.listId !== todo.listId)
    return about(todo, 'notices.movedTo', { list: nameOfList({ ...list, name: excerpt(list.name) }) })
  if (before && !todo.parentId && before.sectionId !== todo.sectionId) return movedToSection(todo, viewer)
  if (before?.repeat && !todo.dueDate) return about(todo, 'notices.repeatEnded')
  return { message: msg('notices.saved') }
}

export function movedToSection(todo: Todo, viewer: Pick<Viewer, 'lists'>): Notice {
  const section = sectionOf(viewer, todo)
  return section
    ? about(todo, 'board.movedTo', { section: excerpt(section.name) })
    : about(todo, 'board.movedOut')
}

/** `count` chooses the plural form, and `digits` is the same number without grouping. */
const counted = (count: number): Values => ({ count, digits: String(count) })

export const changedMany = (action: BulkAction, count: number): Notice => ({
  message: msg(`notices.bulk.${action}`, counted(count)),
})

/** Says why an action on all completed todos left some as they were. */
export function changedAll(action: BulkAction, count: number, left: number): Notice {
  const notice = changedMany(action, count)
  if (left === 0) return notice
  const key = action === 'delete' ? 'notices.leftWithSubtasks' : 'notices.leftOccurrences'
  return { message: msg(key, { done: notice.message, ...counted(left) }) }
}
