import { and, eq, inArray, isNull, or, type SQL } from 'drizzle-orm'
import type { Actor } from '@/db/actor'
import type { Tables } from '@/db/database'
import { peopleOf } from '@/lists/members'
import { listsOf, pickList } from '@/lists/queries'
import { fold } from '@/model/text'
import type { Todo } from '@/model/todo/todo'
import type { ExportList, ExportTodo } from '@/model/transfer/export'
import type { ExportFormat } from '@/model/transfer/formats'
import { todosWithIds } from '@/todos/find'
import { existingTodos } from '../existing-todos'
import { paced } from '../pace'
import { skipTrashedSuccessors } from './occurrences'

const PAGE = 500

export interface Export {
  filename: string
  mediaType: string
  /** A page is read only when the piece before it has been taken. */
  pieces: AsyncIterable<string>
}

type Versioned = ExportList & { version: number }

type Place = Pick<Todo, 'id' | 'listId' | 'parentId' | 'successorId' | 'order' | 'deletedAt' | 'deletedWith'>

/** Which todos there are, and where, is settled first, so that a move during the download loses or doubles none. */
export async function exportTodos(actor: Actor, format: ExportFormat, listId?: string): Promise<Export> {
  const { FILE_TYPES, writeTodos } = await import('./write')
  const { user, now, today } = actor
  const liveLists = await listsOf(actor)
  const only = listId === undefined ? undefined : pickList(liveLists, listId)
  const { lists, places } = await listsAndPlaces(actor, only?.id)
  if (format !== 'json') skipTrashedSuccessors(places)
  const people = [user, ...(await peopleOf(actor, liveLists))]
  const usernames = new Map<string | null, string | null>(people.map(({ id, username }) => [id, username]))

  const { mediaType, extension } = FILE_TYPES[format]
  const words = fold(only?.name ?? '').match(/[\p{L}\p{N}]+/gu) ?? []
  const subject = [...words.join('-')].slice(0, 50).join('')
  const pages = pagesOf(actor, await inReadingOrder(places, lists), usernames)
  return {
    filename: `${['tickbox', subject, today].filter(Boolean).join('-')}.${extension}`,
    mediaType,
    pieces: writeTodos(format, lists, pages, { now, timeZone: user.timeZone }),
  }
}

/** Reads in pages. If the lists changed meanwhile it reads again in one query, which holds up other requests. */
async function listsAndPlaces(
  actor: Actor,
  onlyListId?: string,
): Promise<{ lists: ExportList[]; places: Place[] }> {
  const wantedLists = async (): Promise<Versioned[]> =>
    (await exportedLists(actor)).filter(({ id }) => !onlyListId || id === onlyListId)
  const versionsOf = (lists: Versioned[]): string => lists.map(({ id, version }) => `${id} ${version}`).join()

  const lists = await wantedLists()
  const existing = await existingTodos(actor.db.read, lists)
  if (versionsOf(await wantedLists()) === versionsOf(lists)) return { lists, places: [...existing.values()] }
  // The lists are read second, so that no todo is in a list too new to be among them.
  return { places: await placesAtOnce(actor, onlyListId), lists: await wantedLists() }
}

/** A list in the trash is its owner's alone. */
const isExported = ({ lists, memberships }: Tables, userId: string): SQL | undefined =>
  and(eq(memberships.userId, userId), or(isNull(lists.deletedAt), eq(memberships.role, 'owner')))

async function exportedLists({ db, user }: Actor): Promise<Versioned[]> {
  const { orm, tables } = db.read
  const { id, name, inbox, deletedAt, version } = tables.lists
  const { listId, order, sort } = tables.memberships
  return orm
    .select({ id, name, inbox, order, sort, deletedAt, version })
    .from(tables.memberships)
    .innerJoin(tables.lists, eq(id, listId))
    .where(isExported(tables, user.id))
    .orderBy(order, id)
}

async function placesAtOnce({ db, user }: Actor, onlyListId: string | undefined): Promise<Place[]> {
  const { orm, tables } = db.read
  const { id, listId, parentId, successorId, order, deletedAt, deletedWith } = tables.todos
  const listIds = orm
    .select({ id: tables.lists.id })
    .from(tables.memberships)
    .innerJoin(tables.lists, eq(tables.lists.id, tables.memberships.listId))
    .where(isExported(tables, user.id))
  return orm
    .select({ id, listId, parentId, successorId, order, deletedAt, deletedWith })
    .from(tables.todos)
    .where(and(inArray(listId, listIds), onlyListId ? eq(listId, onlyListId) : undefined))
    .orderBy(listId, order, id)
}

/** List by list, with each todo's subtasks right after it. */
async function inReadingOrder(places: Place[], lists: ExportList[]): Promise<Place[]> {
  const listIds = new Map<string | null, string>()
  for await (const chunk of paced(places)) for (const { id, listId } of chunk) listIds.set(id, listId)
  const below = new Map<string, Place[]>()
  for await (const chunk of paced(places)) {
    for (const place of chunk) {
      // A subtask in the trash may have outlasted its parent, or been left behind in another list.
      if (listIds.get(place.parentId) !== place.listId) place.parentId = null
      const above = place.parentId ?? `list ${place.listId}`
      const siblings = below.get(above) ?? []
      siblings.push(place)
      below.set(above, siblings)
    }
  }
  const ordered: Place[] = []
  const addBelow = (above: string): void => {
    for (const place of below.get(above) ?? []) {
      ordered.push(place)
      addBelow(place.id)
    }
  }
  for (const { id } of lists) addBelow(`list ${id}`)
  return ordered
}

async function* pagesOf(
  actor: Actor,
  places: Place[],
  usernames: Map<string | null, string | null>,
): AsyncGenerator<ExportTodo[]> {
  for await (const chunk of paced(places, PAGE)) {
    const found = await todosWithIds(
      actor.db.read,
      chunk.map(({ id }) => id),
    )
    // A slow download must not show what was written after the user lost sight of a todo.
    const visibleIds = new Set((await exportedLists(actor)).map(({ id }) => id))
    const todos = new Map(found.filter(({ listId }) => visibleIds.has(listId)).map((todo) => [todo.id, todo]))
    yield chunk.flatMap((place) => {
      const todo = todos.get(place.id)
      if (!todo) return []
      const assignee = usernames.get(todo.assigneeId) ?? null
      return Object.assign(todo, place, { assignee, completer: usernames.get(todo.completedBy) ?? null })
    })
  }
}
