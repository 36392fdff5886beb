import type { Actor } from '@/db/actor'
import type { Language } from '@/i18n/language'
import { msg, type Text } from '@/i18n/message'
import { dayInPhrase, withTime } from '@/model/dates/words'
import type { Content } from '@/model/notification'
import { shorten } from '@/model/text'
import { isOpen, type Todo } from '@/model/todo/todo'

/** A notification that is not in any language yet. */
export type Draft = Omit<Content, 'language' | 'title' | 'body'> & { title: Text; lines: Text[] }

// These keep a message within what push services and ntfy take.
export const MOST_LISTED = 8
const LISTED_TITLE_LENGTH = 60
const TITLE_LENGTH = 200
const COMMENT_LENGTH = 300

const SOMEONE = msg('notified.someone')

export const TEST: Draft = {
  title: msg('notified.testTitle'),
  lines: [msg('notified.testBody')],
  path: '/settings/notifications',
}

export function inLanguage({ title, lines, ...rest }: Draft, language: Language): Content {
  return {
    language: language.tag,
    title: language.format(title),
    body: lines.map((line) => language.format(line)).join('\n'),
    ...rest,
  }
}

export function reminders(todos: Todo[], { user, today }: Actor): Draft | undefined {
  const [todo] = todos
  const count = todos.length
  if (!todo) return undefined
  if (count > 1) return { title: msg('notified.reminders', { count }), lines: listed(todos), path: '/today' }
  if (!todo.dueDate) return about(todo, msg('notified.undated'))
  const when = withTime(dayInPhrase(todo.dueDate, today, user.dateOrder), todo.dueTime, user.timeFormat)
  return about(todo, msg('notified.due', { when }))
}

export function summary(first: Todo[], count: number): Draft {
  return { title: msg('notified.summary', { count }), lines: listed(first, count), path: '/today' }
}

export function assigned(todos: Todo[], by: string | null): Draft | undefined {
  const [todo] = todos
  const name = by ?? SOMEONE
  if (!todo) return undefined
  if (todos.length === 1) return about(todo, msg('notified.assigned', { name }))
  const title = msg('notified.assignedMany', { name, count: todos.length })
  return { title, lines: listed(todos), path: '/assigned' }
}

export function comment(type: 'mentioned' | 'commented', todo: Todo, text: string, by: string | null): Draft {
  return about(todo, msg(`notified.${type}`, { name: by ?? SOMEONE, text: shorten(text, COMMENT_LENGTH) }))
}

function about(todo: Todo, line: Text): Draft {
  const draft = { title: shorten(todo.title, TITLE_LENGTH), lines: [line], path: `/todos/${todo.id}` }
  return isOpen(todo) ? { ...draft, todoId: todo.id } : draft
}

function listed(todos: Todo[], count = todos.length): Text[] {
  const titles = todos.slice(0, MOST_LISTED).map(({ title }) => shorten(title, LISTED_TITLE_LENGTH))
  return count > titles.length ? [...titles, msg('notified.more', { count: count - titles.length })] : titles
}
