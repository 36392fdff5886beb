import type { ExportList, ExportTodo } from '@/model/transfer/export'
import type { Writer } from '@/transfer/export/writer'

export const JSON_VERSION = 1

const instant = (milliseconds: number | null): string | null =>
  milliseconds === null ? null : new Date(milliseconds).toISOString()

/** Nulls would be a third of the file, and would take 100,000 todos past the size that can be uploaded. */
const withoutNulls = (_: string, value: unknown): unknown => value ?? undefined

/** `read-by-line.ts` relies on where the lines end. */
export const jsonWriter: Writer = (lists, { now }) => {
  let comma = ''
  const top = `"format":"tickbox","version":${JSON_VERSION},"exportedAt":"${now.toISOString()}"`
  return {
    start: `{${top},\n"lists":[${lists.map(listLine).join()}\n],\n"todos":[`,
    todo: (todo) => {
      const line = `${comma}\n${JSON.stringify(fieldsOf(todo), withoutNulls)}`
      comma = ','
      return line
    },
    end: '\n]}\n',
  }
}

function listLine({ id, name, inbox, order, sort, deletedAt }: ExportList): string {
  return `\n${JSON.stringify({ id, name, inbox, order, sort, deletedAt: instant(deletedAt) })}`
}

/** Named one by one, so that nothing else in a database row can reach the file. */
function fieldsOf(todo: ExportTodo): Record<keyof ExportTodo | 'completed', unknown> {
  return {
    id: todo.id,
    listId: todo.listId,
    parentId: todo.parentId,
    sectionId: todo.sectionId,
    title: todo.title,
    notes: todo.notes,
    completed: todo.completedAt !== null,
    completedAt: todo.completedAt,
    completer: todo.completer,
    dueDate: todo.dueDate,
    dueTime: todo.dueTime,
    startDate: todo.startDate,
    repeat: todo.repeat,
    repeatFrom: todo.repeatFrom,
    rotate: todo.rotate || null,
    repeatStart: todo.repeatStart,
    movedFrom: todo.movedFrom,
    successorId: todo.successorId,
    priority: todo.priority,
    tags: todo.tags,
    assignee: todo.assignee,
    order: todo.order,
    createdAt: todo.createdAt,
    updatedAt: todo.updatedAt,
    deletedAt: instant(todo.deletedAt),
    deletedWith: todo.deletedWith,
  }
}
