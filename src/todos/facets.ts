import { and, eq, sql } from 'drizzle-orm'
import type { Transaction } from '@/db/database'
import { param, statement } from '@/db/statement'
import { type MovedFacets, namedIfFew } from '@/model/change-event'
import { firstDayOf } from '@/model/todo/start'
import type { Todo } from '@/model/todo/todo'
import { countMoves, type Step } from './step'

const moveFacet = statement((orm, { facets }) =>
  orm
    .insert(facets)
    .values({ listId: param('listId'), kind: param('kind'), value: param('value'), count: param('by') })
    .onConflictDoUpdate({
      target: [facets.listId, facets.kind, facets.value],
      set: { count: sql`${facets.count} + excluded.count` },
    })
    .returning({ count: facets.count }),
)

const dropEmptyFacet = statement((orm, { facets }) => {
  const { listId, kind, value, count } = facets
  return orm
    .delete(facets)
    .where(and(eq(listId, param('listId')), eq(kind, param('kind')), eq(value, param('value')), eq(count, 0)))
})

/** Brings the stored counts of due dates, tags and assignees into line with some steps. */
export async function moveFacets(tx: Transaction, steps: Step[]): Promise<MovedFacets | null> {
  const moves = countMoves(steps, facetsOf)
  if (moves.size === 0) return null
  const moved = { due: false, assignee: false, hasTagComeOrGone: false }
  const tags: string[] = []
  for (const [name, by] of moves) {
    const [listId, kind, value = ''] = name.split(' ')
    const [facet] = await moveFacet(tx, { listId, kind, value, by })
    if (facet?.count === 0) await dropEmptyFacet(tx, { listId, kind, value })
    if (kind === 'due' || kind === 'assignee') {
      moved[kind] = true
    } else if (kind === 'tag') {
      tags.push(value)
      moved.hasTagComeOrGone ||= facet?.count === 0 || facet?.count === by
    }
  }
  return { ...moved, tags: namedIfFew(tags) }
}

export function facetsOf(todo: Todo): string[] {
  const { listId, completedAt, startDate, dueDate, assigneeId, tags } = todo
  if (completedAt) return []
  const facets = tags.map((tag) => `${listId} tag ${tag}`)
  const day = firstDayOf(todo)
  if (day) facets.push(`${listId} due ${day}`)
  if (startDate) facets.push(`${listId} span ${startDate}/${dueDate ?? ''}`)
  if (assigneeId) facets.push(`${listId} assignee ${assigneeId}`)
  return facets
}
