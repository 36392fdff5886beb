import type { Actor } from '@/db/actor'
import type { Reader } from '@/db/database'
import { msg } from '@/i18n/message'
import { membersOf } from '@/lists/members'
import { usernameKey } from '@/model/account'
import { type List, type Member, nameOfList } from '@/model/list'
import { shorten } from '@/model/text'
import { blankTodo, contentOf, type Todo } from '@/model/todo/todo'
import type { Summary } from '@/model/transfer/import'
import type { OutlinedFile, ParsedTodo } from '@/model/transfer/parsed-file'
import type { Warning } from '@/model/transfer/warnings'
import type { ExistingTodo } from '../existing-todos'
import { findDestinations, listsToCreate, type NewList } from './destinations'
import { existingDataOf, findDuplicates } from './duplicates'
import { type FilePlan, planFiles } from './new-files'
import { planSearches, type SearchPlan } from './new-searches'
import { type NewSection, planSections } from './new-sections'
import { type NewTodo, planNewTodos } from './new-todos'
import { limitWarnings } from './worker-message'

const FIRST_ROWS = 10

/** All that an import will do. The preview shows it, and the import makes it again once it has its run. */
export interface Plan {
  /** Without its first rows. */
  summary: Summary
  /** The lists that get todos. */
  listIds: string[]
  newLists: NewList[]
  newSections: NewSection[]
  newSearches: SearchPlan['newSearches']
  files: FilePlan
  /** How the file sorts and lays out the Inbox, if the user's own is still empty. */
  inboxChoices: Pick<List, 'sort' | 'layout' | 'muted'> | null
  /** The todos to save, each parent before its subtasks. */
  slices(): AsyncIterable<Row[]>
}

type FirstRow = Summary['firstRows'][number]

export type Row = FirstRow & Pick<ParsedTodo, 'comments' | 'attachments'>

type FindMember = (listId: string, username: string | null) => string | null

export async function planImport(actor: Actor, parsed: OutlinedFile): Promise<Plan> {
  const reader = actor.db.read
  const existingData = await existingDataOf(actor)
  const { lists } = existingData
  const duplicates = await findDuplicates(reader, actor, parsed, existingData)
  const destinations = findDestinations(parsed, existingData)
  const byKey = await planNewTodos(parsed.todos, duplicates, destinations, existingData)
  const newTodos = [...byKey.values()]
  const filledIds = new Set(newTodos.map(({ listId }) => listId))
  const newLists = listsToCreate(parsed, [...destinations.values()], filledIds, existingData)
  const newIds = new Set(newLists.map(({ id }) => id))
  const reached = [...destinations.values()].filter(({ id, isNew }) => !isNew || newIds.has(id))
  const sections = await planSections(reader, parsed, reached, newTodos)
  const searches = await planSearches(actor, parsed.searches, reached, lists)
  const files = await planFiles(actor, parsed, newTodos)

  const findMember = await memberFinder(reader, actor, lists)
  const now = actor.now.toISOString()
  const names = new Map([...lists, ...newLists].map((list) => [list.id, nameOfList(list)]))

  async function* slices(): AsyncGenerator<Row[]> {
    if (newTodos.length === 0) return
    for await (const sources of parsed.slices()) {
      const rows = sources.flatMap((source) => {
        const newTodo = byKey.get(source.key)
        if (!newTodo) return []
        const section = sections.byKey.get(source.sectionKey ?? '')
        const attachments = source.attachments.filter(({ fileId }) => files.toStore.has(fileId))
        const todo = toTodo(newTodo, source, byKey, duplicates, findMember, now)
        todo.sectionId = section?.listId === todo.listId ? section.id : null
        todo.attachments = attachments.length
        return {
          todo,
          comments: source.comments,
          attachments,
          depth: newTodo.depth,
          listName: names.get(todo.listId) ?? '',
        }
      })
      if (rows.length > 0) yield rows
    }
  }

  const isInboxEmpty = lists.some(({ inbox, open, done }) => inbox && open + done === 0)
  const { sort, layout = 'list', muted = false } = parsed.lists.find(({ inbox }) => inbox) ?? {}
  const inboxChoices = isInboxEmpty && sort ? { sort, layout, muted } : null
  const summary = {
    format: parsed.format,
    encoding: parsed.encoding,
    imported: newTodos.length,
    duplicates: duplicates.size,
    leftOut: parsed.skipped,
    newLists: newLists.length,
    newSections: sections.newSections.length,
    newSearches: searches.newSearches.length,
    warnings: [
      ...warnOfNonMembers(newTodos, findMember),
      ...limitWarnings([...files.warnings, ...sections.warnings, ...searches.warnings]),
      ...parsed.warnings,
    ],
    firstRows: [],
  }
  const { newSections } = sections
  const { newSearches } = searches
  return { summary, listIds: [...filledIds], newLists, newSections, newSearches, files, inboxChoices, slices }
}

/** The first todos that will be outside the trash. */
export async function firstRowsOf({ newLists, slices }: Plan, count = FIRST_ROWS): Promise<FirstRow[]> {
  const trashedIds = new Set(newLists.filter(({ deletedAt }) => deletedAt !== null).map(({ id }) => id))
  const rows: Row[] = []
  for await (const slice of slices()) {
    rows.push(...slice.filter(({ todo }) => todo.deletedAt === null && !trashedIds.has(todo.listId)))
    if (rows.length >= count) break
  }
  return rows.slice(0, count).map(({ todo, depth, listName }) => ({ todo, depth, listName }))
}

function toTodo(
  { id, listId, parentId, order }: NewTodo,
  source: ParsedTodo,
  byKey: Map<string, NewTodo>,
  duplicates: Map<string, ExistingTodo>,
  findMember: FindMember,
  now: string,
): Todo {
  const { deletedAt } = source
  const idOf = (key: string | null): string | undefined => byKey.get(key ?? '')?.id
  return {
    ...blankTodo(id, listId, now),
    ...contentOf(source),
    parentId,
    repeatStart: source.repeatStart,
    comments: source.comments.length,
    deletedAt,
    order: order ?? 0,
    assigneeId: source.assignee && findMember(listId, source.assignee),
    completedAt: source.completed ? (source.completedAt ?? now) : null,
    completedBy: source.completed ? findMember(listId, source.completer) : null,
    movedFrom: source.movedFrom,
    successorId: idOf(source.successorKey) ?? duplicates.get(source.successorKey ?? '')?.id ?? null,
    deletedWith: deletedAt === null ? null : (idOf(source.deletedWithKey) ?? id),
    importKey: source.key,
    createdAt: source.createdAt ?? now,
    updatedAt: source.updatedAt ?? now,
  }
}

/** A name is looked for only among the list's members, so a file cannot ask who else has an account. */
async function memberFinder(reader: Reader, { user }: Actor, lists: List[]): Promise<FindMember> {
  const alone: Member[] = [{ userId: user.id, username: user.username, role: 'owner' }]
  const shared = new Map<string, Member[]>()
  for (const { id } of lists.filter(({ members }) => members > 1)) shared.set(id, await membersOf(reader, id))
  const keyOf = (name: string | null): string | null => name && usernameKey(name)
  return (listId, name) =>
    (shared.get(listId) ?? alone).find(({ username }) => keyOf(username) === keyOf(name))?.userId ?? null
}

function warnOfNonMembers(newTodos: NewTodo[], findMember: FindMember): Warning[] {
  const nonMembers = new Map<string, { line: number; count: number }>()
  for (const { source, listId } of newTodos) {
    if (!source.assignee || findMember(listId, source.assignee)) continue
    const { line = source.line, count = 0 } = nonMembers.get(source.assignee) ?? {}
    nonMembers.set(source.assignee, { line, count: count + 1 })
  }
  const warnings = [...nonMembers].map(([name, { line, count }]) => ({
    line,
    message: msg('import.warnings.notAMember', { name: shorten(name, 60), count }),
  }))
  return limitWarnings(warnings)
}
