import type { Actor } from '@/db/actor'
import type { Database } from '@/db/database'
import { loadCountChanges } from '@/lists/counts'
import { membersOf } from '@/lists/members'
import { loadViewer } from '@/lists/viewer'
import { type ChangeEvent, joinFacets, type TodoUpdate } from '@/model/change-event'
import type { CountChanges } from '@/model/counts'
import type { Relatives } from '@/model/view'
import { listOf, type Viewer } from '@/model/viewer'
import { parentTitlesOf, todosWithIds } from '@/todos/find'

/** What one user is told. It holds nothing that they may not see. */
export type Update =
  | { kind: 'todos'; viewer: Viewer; counts: CountChanges; todos: TodoUpdate[]; relatives: Relatives }
  /** Too much changed to spell out: in one list or, with null, anywhere. */
  | { kind: 'stale'; listId: string | null }

type TodosEvent = Extract<ChangeEvent, { kind: 'todos' }>

export async function memberIdsOf(db: Database, listIds: string[]): Promise<string[]> {
  const userIds = new Set<string>()
  for (const listId of new Set(listIds)) {
    for (const { userId } of await membersOf(db.read, listId)) userIds.add(userId)
  }
  return [...userIds]
}

/** Reads the published todos once, and returns a function that narrows them to what a user may see. */
export async function readChanges(
  db: Database,
  { todos: mentions, facets }: TodosEvent,
): Promise<(actor: Actor) => Promise<Update>> {
  const found = await todosWithIds(db.read, [...new Set(mentions.map(({ id }) => id))])
  const byId = new Map(found.map((todo) => [todo.id, todo]))
  const titles = Object.entries(await parentTitlesOf(db.read, found))

  return async (actor) => {
    const viewer = await loadViewer(actor)
    const todos = mentions
      .map(({ id, from }) => {
        const todo = byId.get(id)
        return {
          id,
          from: from && listOf(viewer, from) ? from : null,
          todo: todo && listOf(viewer, todo.listId) ? todo : null,
        }
      })
      .filter(({ from, todo }) => from || todo)
    const parentTitles = Object.fromEntries(
      titles.filter(([id]) => todos.some(({ todo }) => todo?.parentId === id)),
    )
    const counts = await loadCountChanges(actor, facets)
    return { kind: 'todos', viewer, counts, todos, relatives: { parentTitles } }
  }
}

/** Joins the changes to todos that came in a row, so that a burst costs one round of queries. */
export function coalesce(events: ChangeEvent[]): ChangeEvent[] {
  const joined: ChangeEvent[] = []
  for (const next of events) {
    const last = joined.at(-1)
    if (last?.kind === 'todos' && next.kind === 'todos') {
      last.listIds.push(...next.listIds)
      last.todos.push(...next.todos)
      last.facets = joinFacets(last.facets, next.facets)
    } else if (JSON.stringify(last) !== JSON.stringify(next)) {
      joined.push(structuredClone(next))
    }
  }
  return joined
}
