import { msg } from '@/i18n/message'
import { LIMITS } from '@/model/limits'
import { cleanLine } from '@/model/text'
import type { ImportFormat } from '@/model/transfer/formats'
import type { ParsedFile, ParsedList, ParsedTodo } from '@/model/transfer/parsed-file'
import { arrange, below, type DraftNode } from './arrange'
import { checkComments } from './comments'
import { checkContent, splitText } from './content'
import type { ReadContext } from './context'
import { type Draft, excerpt, isUuid } from './draft'
import { keyMaker } from './keys'
import { labelInWords } from './labels'
import { listFinder } from './lists'
import { linkOccurrences } from './occurrences'
import { checkCount } from './refusals'
import { sectionOf } from './sections'

/**
 * The one step between any format and the app: whatever a reader found comes out valid.
 * `keyElsewhere` is for a file that is read in parts, and finds a todo in another part.
 */
export function normalise(
  format: ImportFormat,
  context: ReadContext,
  keyElsewhere?: (ref: string) => string,
): ParsedFile {
  context.file = undefined
  const drafts = context.drafts.filter((draft) => hasTitle(draft, context))
  const byRef = new Map<string, Draft>()
  for (const draft of drafts) if (draft.ref && !byRef.has(draft.ref)) byRef.set(draft.ref, draft)

  const listOf = listFinder(context)
  const keyOf = keyMaker()
  const made = new Map<Draft, { todo: ParsedTodo; list: ParsedList }>()
  const above = ({ parent }: Pick<DraftNode, 'parent'>) => (parent ? made.get(parent.draft) : undefined)
  const todos: ParsedTodo[] = []

  for (const placed of arrange(drafts, byRef, context)) {
    const { draft } = placed
    const list = above(placed)?.list ?? listOf(draft)
    const todo = parsedTodo(draft, list, above(placed)?.todo, context)
    todo.key = keyOf(draft, todo, list)
    if (draft.id && isUuid(draft.id) && byRef.get(draft.id) === draft) todo.id = draft.id.toLowerCase()
    if (draft.formerKey) todo.formerKey = draft.formerKey
    if (draft.written) todo.written = draft.written
    made.set(draft, { todo, list })
    todos.push(todo)

    const [notes = '', ...rest] = splitText(todo.notes, LIMITS.notes)
    if (rest.length === 0) continue
    todo.notes = notes
    context.warn(draft, msg('import.warnings.longNotes', { title: excerpt(todo.title), most: LIMITS.notes }))
    rest.forEach((notes, index) => {
      const part = { title: `Notes, part ${index + 2}`, notes, line: draft.line, completed: todo.completed }
      const parent = above(below(placed))?.todo
      todos.push({ ...parsedTodo(part, list, parent, context), key: `${todo.key}+${index + 2}` })
    })
  }
  checkCount(todos.length, context.mostTodos)

  const keyFor = (ref: string | null | undefined): string | null => {
    const draft = byRef.get(ref ?? '')
    if (draft) return made.get(draft)?.todo.key ?? null
    return (ref && keyElsewhere?.(ref)) || null
  }
  for (const [draft, { todo }] of made) {
    if (draft.successorRef !== draft.ref) todo.successorKey = keyFor(draft.successorRef)
    if (todo.deletedAt !== null) todo.deletedWithKey = keyFor(draft.deletedWithRef) ?? todo.key
  }
  trashWithParents(todos)
  if (format !== 'json') linkOccurrences(todos)

  warnOfMissingFields(drafts, context)
  const { encoding, lists, searches, skipped, warnings } = context
  warnings.sort((a, b) => (a.line ?? 0) - (b.line ?? 0))
  return { format, encoding, lists, searches, todos, skipped, warnings }
}

function hasTitle(draft: Draft, context: ReadContext): boolean {
  draft.title = cleanLine(draft.title)
  if (draft.title) return true
  const firstLine = cleanLine(draft.notes?.trim().split('\n', 1)[0] ?? '')
  if (firstLine) {
    draft.title = firstLine.slice(0, 100)
    context.warn(draft, msg('import.warnings.namedAfterNotes', { title: excerpt(firstLine) }))
    return true
  }
  const rest = [draft.dueDate, ...(draft.tags ?? []), ...(draft.leftovers ?? []).map(({ text }) => text)]
    .filter(Boolean)
    .join(', ')
  context.skip(
    draft,
    rest ? msg('import.warnings.untitledWith', { text: excerpt(rest) }) : msg('import.warnings.untitled'),
  )
  return false
}

function parsedTodo(
  draft: Draft,
  list: ParsedList,
  parent: ParsedTodo | undefined,
  context: ReadContext,
): ParsedTodo {
  const completed = draft.completed ?? false
  return {
    key: '',
    id: null,
    listKey: list.key,
    sectionKey: sectionOf(draft, list, context)?.key ?? null,
    parentKey: parent?.key ?? null,
    successorKey: null,
    deletedWithKey: null,
    completed,
    completedAt: (completed && draft.completedAt) || null,
    completer: (completed && cleanLine(draft.completer ?? '')) || null,
    assignee: cleanLine(draft.assignee ?? '') || null,
    order: draft.order ?? null,
    createdAt: draft.createdAt ?? null,
    updatedAt: draft.updatedAt ?? null,
    deletedAt: draft.deletedAt ?? null,
    comments: checkComments(draft, context),
    attachments: draft.attachments ?? [],
    line: draft.line,
    ...checkContent(draft, context),
  }
}

/** Otherwise a subtask could be neither in its list nor in the trash. */
function trashWithParents(todos: ParsedTodo[]): void {
  const trashed = new Map<string | null, ParsedTodo>()
  for (const todo of todos) {
    const parent = trashed.get(todo.parentKey)
    if (parent && todo.deletedAt === null) {
      todo.deletedAt = parent.deletedAt
      todo.deletedWithKey = parent.deletedWithKey
    }
    if (todo.deletedAt !== null) trashed.set(todo.key, todo)
  }
}

/** One warning for each field, since a whole column may have no place. */
function warnOfMissingFields(drafts: Draft[], context: ReadContext): void {
  const fields = new Map<string, { first: Draft; last: Draft; count: number }>()
  for (const draft of drafts) {
    for (const { label, problem, isQuiet } of draft.leftovers ?? []) {
      const field = fields.get(label)
      if (problem || isQuiet || field?.last === draft) continue
      fields.set(label, { first: field?.first ?? draft, last: draft, count: (field?.count ?? 0) + 1 })
    }
  }
  for (const [label, { first, count }] of fields) {
    context.warn(
      first,
      msg('import.warnings.noSuchField', {
        label: labelInWords(excerpt(label)),
        count,
        todos: String(count),
      }),
    )
  }
}
