import type { List } from '../list'
import type { Todo } from '../todo/todo'
import type { ParsedTodo } from './parsed-file'

export interface ExportList extends Pick<List, 'id' | 'name' | 'inbox' | 'order' | 'sort' | 'layout'> {
  muted?: boolean
  deletedAt: number | null
  sections: { id: string; name: string; order: number }[]
}

export type ExportTodo = Omit<
  Todo,
  | 'assigneeId'
  | 'completedBy'
  | 'subtasks'
  | 'subtasksDone'
  | 'comments'
  | 'attachments'
  | 'uploads'
  | 'importId'
  | 'importKey'
  | 'version'
> &
  Pick<ParsedTodo, 'assignee' | 'completer' | 'comments' | 'attachments'>
