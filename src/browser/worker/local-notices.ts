import * as notices from '@views/todos/notices'
import { href } from '@/http/routing/href'
import { msg } from '@/i18n/message'
import { wallClock } from '@/model/dates/zones'
import type { Notice } from '@/model/notice'
import type { OfflineChange } from '@/model/offline/change'
import { nextOccurrence } from '@/model/repeat/occurrences'
import type { Todo } from '@/model/todo/todo'
import type { View } from '@/model/view'
import type { Viewer } from '@/model/viewer'
import { serverNow } from './clock'

/** What the server would have said of a change. An Undo's address says how it will look, so it can be queued. */
export function noticeOf(change: OfflineChange, todo: Todo, viewer: Viewer, view: View | null): Notice {
  const undo = (verb: string): string => href('/undo/:id', change, { query: { [verb]: todo.id } })
  if ('undoes' in change && change.undoes) return { message: msg('notices.undone') }
  switch (change.kind) {
    case 'add':
      return notices.added(todo, view, viewer)
    case 'rename':
      return notices.renamed
    case 'complete':
      return { ...notices.completed(todo, successorOf(todo, viewer), viewer), undo: undo('reopen') }
    case 'reopen':
      return notices.reopened(todo)
    case 'delete':
      return { ...notices.deleted(todo), undo: undo('restore') }
    case 'restore':
      return notices.restored(todo)
    case 'comment':
      return { message: msg('notices.commented'), tone: 'quiet' }
    case 'edit': {
      const fields = Object.keys(change.edit)
      if (fields.every(isText)) return { message: msg('notices.saved'), tone: 'quiet' }
      const isRescheduled = fields.every((field) => field.startsWith('due'))
      const before = { ...todo, ...change.base }
      const notice = (isRescheduled ? notices.rescheduled : notices.edited)(todo, viewer, before)
      return { ...notice, undo: undo('edit') }
    }
  }
}

const isText = (field: string): boolean => field === 'title' || field === 'notes'

function successorOf(todo: Todo, { user }: Viewer): Todo | null {
  const { repeat, dueDate } = todo
  const { date, time } = wallClock(serverNow(), user.timeZone)
  const next = repeat && dueDate && nextOccurrence({ ...todo, repeat, dueDate }, date, time)
  return next ? { ...todo, ...next } : null
}
