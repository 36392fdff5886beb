import type { List } from '../list'
import type { Todo } from '../todo/todo'
import type { ParsedTodo } from './parsed-file'

export type ExportList = Pick<List, 'id' | 'name' | 'inbox' | 'order' | 'sort'> & { deletedAt: number | null }

export type ExportTodo = Omit<
  Todo,
  | 'assigneeId'
  | 'completedBy'
  | 'subtasks'
  | 'subtasksDone'
  | 'comments'
  | 'attachments'
  | 'importId'
  | 'importKey'
  | 'version'
> &
  Pick<ParsedTodo, 'assignee' | 'completer'>
