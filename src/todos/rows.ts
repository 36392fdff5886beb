import { getTableColumns } from 'drizzle-orm'
import type { Orm, Tables } from '@/db/database'
import { searchText } from '@/model/todo/search'
import { dueKey, priorityKey } from '@/model/todo/sorting'
import type { Todo } from '@/model/todo/todo'

export type Row = Tables['todos']['$inferSelect']

type Selected = Omit<Row, 'done' | 'dueKey' | 'priorityKey' | 'search'>

export function selectTodos(orm: Orm, { todos }: Tables) {
  const {
    done: _done,
    dueKey: _dueKey,
    priorityKey: _priorityKey,
    search: _search,
    ...columns
  } = getTableColumns(todos)
  return orm.select(columns).from(todos)
}

// `Object.assign` is many times quicker here than a spread that adds or retypes a field.

/** Takes the row over, rather than copying it. */
export function toTodo(row: Selected): Todo {
  const fields: Omit<Selected, 'tags' | 'reminders'> = row
  return Object.assign(fields, {
    tags: row.tags === '' ? [] : row.tags.slice(1, -1).split(' '),
    reminders: row.reminders === null ? null : JSON.parse(row.reminders),
  })
}

export function toRow(todo: Todo): Row {
  const fields: Omit<Todo, 'tags' | 'reminders'> = todo
  return Object.assign({}, fields, {
    tags: todo.tags.length === 0 ? '' : ` ${todo.tags.join(' ')} `,
    reminders: todo.reminders && JSON.stringify(todo.reminders),
    done: todo.completedAt === null ? 0 : 1,
    dueKey: dueKey(todo.dueDate, todo.dueTime),
    priorityKey: priorityKey(todo),
    search: searchText(todo),
  })
}
