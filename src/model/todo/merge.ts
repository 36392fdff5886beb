import type { Todo, TodoEdit } from './todo'

type Field = keyof TodoEdit

export const same = (a: unknown, b: unknown): boolean =>
  a === b || (Array.isArray(a) && Array.isArray(b) && JSON.stringify(a) === JSON.stringify(b))

const fieldOf = (todo: Todo, field: Field): unknown =>
  field === 'completed' ? todo.completedAt !== null : todo[field]

// `Object.keys` forgets the type of what it was given.
const fieldsOf = (edit: TodoEdit): Field[] => Object.keys(edit) as Field[]

/**
 * Narrows an edit to what its author really changed. `base` is the todo as they saw it: a field that
 * they left alone keeps anyone else's change, and one that both changed is a conflict.
 */
export function merge(
  todo: Todo,
  edit: TodoEdit,
  base: TodoEdit = {},
): { edit: TodoEdit; conflicts: Field[] } {
  const changed = fieldsOf(edit).filter(
    (field) =>
      edit[field] !== undefined &&
      !same(edit[field], base[field]) &&
      !same(edit[field], fieldOf(todo, field)),
  )
  return {
    edit: Object.fromEntries(changed.map((field) => [field, edit[field]])),
    conflicts: changed.filter(
      (field) => base[field] !== undefined && !same(base[field], fieldOf(todo, field)),
    ),
  }
}
