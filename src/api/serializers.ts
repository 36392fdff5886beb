import type { output } from 'zod'
import { href } from '@/http/routing/href'
import type { Update } from '@/live/updates'
import type { List } from '@/model/list'
import type { ApiEvent, ApiList, ApiSection, ApiTodo } from '@/model/schemas/api'
import type { Todo } from '@/model/todo/todo'
import type { StoredSection } from '@/sections/queries'

// How the model looks to programs.

export function apiTodo(todo: Todo, origin: string): output<typeof ApiTodo> {
  const { id, listId, parentId, title, notes, completedAt, dueDate, dueTime, repeat, repeatFrom } = todo
  const { sectionId, priority, tags, assigneeId, order, version, createdAt, updatedAt } = todo
  const { startDate, rotate, reminders, completedBy } = todo
  const url = origin + href('/api/todos/:id', { id })
  const completed = completedAt !== null
  // biome-ignore format: the fields stand as they do in the docs
  return {
    id, url, listId, parentId, sectionId, title, notes, completed, completedAt, dueDate, dueTime, repeat, repeatFrom,
    priority, tags, assigneeId, order, version, createdAt, updatedAt, startDate, rotate, reminders, completedBy,
  }
}

export function apiList(list: List): output<typeof ApiList> {
  const { id, name, role, inbox, order, sort, layout, muted, version } = list
  return {
    id,
    name,
    role,
    inbox,
    order,
    sort,
    layout,
    muted,
    version,
    active: list.open,
    completed: list.done,
  }
}

export const apiSection = ({ id, name, order }: StoredSection): output<typeof ApiSection> => ({
  id,
  name,
  order,
})

export function apiEvents(update: Update, origin: string): output<typeof ApiEvent>[] {
  if (update.kind === 'stale')
    return [{ type: update.listId ? 'list' : 'reset', listId: update.listId, todo: null }]
  return update.todos.map(({ id, from, todo }) => {
    if (!todo) return { type: 'deleted', listId: from, todo: { id } }
    const type = from ? 'updated' : 'created'
    return {
      type: todo.deletedAt === null ? type : 'deleted',
      listId: todo.listId,
      todo: apiTodo(todo, origin),
    }
  })
}
