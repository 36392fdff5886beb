import type { ExportList, ExportTodo } from '@/model/transfer/export'
import type { ParsedSearch } from '@/model/transfer/parsed-file'
import type { Writer } from '@/transfer/export/writer'

export const JSON_VERSION = 1

const instant = (milliseconds: number | null): string | null =>
  milliseconds === null ? null : new Date(milliseconds).toISOString()

/** Nulls would be a third of the file, and would take 100,000 todos past the size that can be uploaded. */
const withoutNulls = (_: string, value: unknown): unknown => value ?? undefined

const ifAny = <Item>(items: Item[]): Item[] | undefined => (items.length > 0 ? items : undefined)

/** `read-by-line.ts` relies on where the lines end. */
export const jsonWriter: Writer = (lists, { now, searches = [] }) => {
  let comma = ''
  const top = `"format":"tickbox","version":${JSON_VERSION},"exportedAt":"${now.toISOString()}"`
  const saved = searches.length > 0 ? `"searches":[${searches.map(searchLine).join()}\n],\n` : ''
  return {
    start: `{${top},\n"lists":[${lists.map(listLine).join()}\n],\n${saved}"todos":[`,
    todo: (todo, list) => {
      const line = `${comma}\n${JSON.stringify(fieldsOf(todo, list), withoutNulls)}`
      comma = ','
      return line
    },
    end: '\n]}\n',
  }
}

function listLine({ id, name, inbox, order, sort, layout, muted, deletedAt, sections }: ExportList): string {
  const fields = {
    id,
    name,
    inbox,
    order,
    sort,
    layout,
    muted: muted || undefined,
    deletedAt: instant(deletedAt),
    sections: ifAny(sections),
  }
  return `\n${JSON.stringify(fields)}`
}

function searchLine(search: ParsedSearch): string {
  return `\n${JSON.stringify({ ...search, assignedToMe: search.assignedToMe || null }, withoutNulls)}`
}

/** Named one by one, so that nothing else in a database row can reach the file. */
function fieldsOf(todo: ExportTodo, list: ExportList): Record<keyof ExportTodo | 'completed', unknown> {
  return {
    id: todo.id,
    listId: todo.listId,
    parentId: todo.parentId,
    sectionId: list.sections.find(({ id }) => id === todo.sectionId)?.id,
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
    reminders: todo.reminders,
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
    comments: ifAny(todo.comments.map((comment) => ({ ...comment, mine: comment.mine || null }))),
    attachments: ifAny(todo.attachments),
  }
}
