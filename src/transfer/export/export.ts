import { setImmediate } from 'node:timers/promises'
import { and, eq, isNull, or, type SQL } from 'drizzle-orm'
import type { Actor } from '@/db/actor'
import type { Tables } from '@/db/database'
import { peopleOf } from '@/lists/members'
import { listsOf, pickList } from '@/lists/queries'
import { fold } from '@/model/text'
import type { ExportList, ExportTodo } from '@/model/transfer/export'
import { type ExportFormat, FILE_TYPES, type TextFormat } from '@/model/transfer/formats'
import { todosWithIds } from '@/todos/find'
import { existingSections } from '../existing-sections'
import type { ExistingTodo } from '../existing-todos'
import { inSlices } from '../pace'
import { settledTodos } from '../settled-todos'
import { attachmentsOf, commentsOf, searchesOf } from './details'
import { skipTrashedSuccessors } from './occurrences'
import { inReadingOrder } from './reading-order'

export interface Export {
  filename: string
  mediaType: string
  /** A page is read only when the piece before it has been taken. */
  pieces: AsyncIterable<string | Uint8Array>
}

type Versioned = Omit<ExportList, 'sections'> & { version: number }

/** Which todos there are, and where, is settled first, so that a move during the download loses or doubles none. */
export async function exportTodos(actor: Actor, format: ExportFormat, listId?: string): Promise<Export> {
  const { writeTodos } = await import('./write')
  const { writeZip } = await import('./zip')
  const { writeWorkbook } = await import('../formats/xlsx/write')
  const { user, now, today } = actor
  const liveLists = await listsOf(actor)
  const only = listId === undefined ? undefined : pickList(liveLists, listId)
  const { lists, existing } = await settledTodos(actor.db.read, async () =>
    (await exportedLists(actor)).filter(({ id }) => !only || id === only.id),
  )
  const nodes = await inReadingOrder(existing, lists)
  const isLossless = format === 'json' || format === 'zip'
  if (!isLossless) await skipTrashedSuccessors(nodes, existing)
  const people = [user, ...(await peopleOf(actor, liveLists))]
  const usernames = new Map<string | null, string | null>(people.map(({ id, username }) => [id, username]))

  const { mediaType, extension } = FILE_TYPES[format]
  const words = fold(only?.name ?? '').match(/[\p{L}\p{N}]+/gu) ?? []
  const subject = [...words.join('-')].slice(0, 50).join('')
  const pages = pagesOf(actor, nodes, usernames, isLossless)
  const searches = isLossless && !only ? await searchesOf(actor, usernames) : []
  const sections = await existingSections(actor.db.read, isLossless ? lists : [])
  const sectioned = lists.map((list) => ({ ...list, sections: sections.get(list.id) ?? [] }))
  const write = (format: TextFormat, pages: AsyncIterable<ExportTodo[]>): AsyncIterable<string> =>
    writeTodos(format, sectioned, pages, { now, timeZone: user.timeZone, searches })
  function pieces(): Export['pieces'] {
    if (format === 'zip') return writeZip(actor, pages, (noted) => write('json', noted))
    return format === 'xlsx' ? writeWorkbook(write(format, pages), now) : write(format, pages)
  }
  return {
    filename: `${['tickbox', subject, today].filter(Boolean).join('-')}.${extension}`,
    mediaType,
    pieces: pieces(),
  }
}

/** A list in the trash is its owner's alone. */
const isExported = ({ lists, memberships }: Tables, userId: string): SQL | undefined =>
  and(eq(memberships.userId, userId), or(isNull(lists.deletedAt), eq(memberships.role, 'owner')))

async function exportedLists({ db, user }: Actor): Promise<Versioned[]> {
  const { orm, tables } = db.read
  const { id, name, inbox, deletedAt, version } = tables.lists
  const { listId, order, sort, layout, muted } = tables.memberships
  return orm
    .select({ id, name, inbox, order, sort, layout, muted, deletedAt, version })
    .from(tables.memberships)
    .innerJoin(tables.lists, eq(id, listId))
    .where(isExported(tables, user.id))
    .orderBy(order, id)
}

async function* pagesOf(
  actor: Actor,
  nodes: ExistingTodo[],
  usernames: Map<string | null, string | null>,
  isLossless: boolean,
): AsyncGenerator<ExportTodo[]> {
  /** The parents of the todos that have gone since the start, who take over their subtasks. */
  const gone = new Map<string | null, string | null>()
  for (const chunk of inSlices(nodes, ({ weight }) => weight)) {
    const found = await todosWithIds(
      actor.db.read,
      chunk.map(({ id }) => id),
    )
    const detailed = isLossless ? found : []
    const comments = await commentsOf(actor, detailed)
    const attachments = await attachmentsOf(actor.db.read, detailed)
    // A slow download must not show what was written after the user lost sight of a todo.
    const visibleIds = new Set((await exportedLists(actor)).map(({ id }) => id))
    const todos = new Map(found.filter(({ listId }) => visibleIds.has(listId)).map((todo) => [todo.id, todo]))
    yield chunk.flatMap((node) => {
      const todo = todos.get(node.id)
      if (gone.has(node.parentId)) node.parentId = gone.get(node.parentId) ?? null
      if (!todo) {
        gone.set(node.id, node.parentId)
        return []
      }
      return {
        ...todo,
        ...node,
        assignee: usernames.get(todo.assigneeId) ?? null,
        completer: usernames.get(todo.completedBy) ?? null,
        comments: comments.get(todo.id) ?? [],
        attachments: attachments.get(todo.id) ?? [],
      }
    })
    await setImmediate()
  }
}
