import { and, asc, desc, eq, isNull, ne, sql } from 'drizzle-orm'
import type { Actor } from '@/db/actor'
import { msg } from '@/i18n/message'
import { Invalid } from '@/model/errors'
import { makeRoom } from '@/model/todo/order'
import type { Todo } from '@/model/todo/todo'
import { sectionsOf } from '@/sections/queries'
import type { Change, Outcome } from './change'
import { changeTodo } from './change-todo'
import { selectTodos, toTodo } from './rows'

export type Move = { direction: 'up' | 'down' } | { before: string } | { after: string }

type Side = 'before' | 'after'

export function reorderTodo(actor: Actor, id: string, move: Move, versions?: number[]): Promise<Outcome> {
  return changeTodo(actor, id, (change, todo) => reorder(change, todo, move), { versions, undoable: true })
}

/** To the section before or after its own. Those in no section come first. */
export function shiftSection(actor: Actor, id: string, way: 'previous' | 'next'): Promise<Outcome> {
  const shift = async (change: Change, todo: Todo): Promise<Todo> => {
    const sections = todo.parentId ? [] : await sectionsOf(change.tx, todo.listId)
    const ids = [null, ...sections.map(({ id }) => id)]
    const sectionId = ids[ids.indexOf(todo.sectionId) + (way === 'next' ? 1 : -1)]
    return sectionId === undefined ? todo : change.set(todo, { sectionId })
  }
  return changeTodo(actor, id, shift, { undoable: true })
}

async function reorder(change: Change, todo: Todo, move: Move): Promise<Todo> {
  const side = 'before' in move || ('direction' in move && move.direction === 'up') ? 'before' : 'after'
  const anchor = await anchorOf(change, todo, move, side)
  if (!anchor || anchor.id === todo.id) return todo
  if (anchor.completedAt === null) change.set(todo, { sectionId: anchor.sectionId })
  const [previous] = side === 'after' ? [anchor] : await neighbours(change, todo, anchor, 'before', 1)

  // Nearly always the very next todo leaves room. More are read only while that is not enough.
  for (let limit = 1; ; limit *= 20) {
    const beyond = await neighbours(change, todo, anchor, 'after', limit)
    const following = side === 'after' ? beyond : [anchor, ...beyond]
    const [order, ...shifted] = makeRoom(
      previous?.order,
      following.map(({ order }) => order),
    )
    if (shifted.length === following.length && beyond.length === limit) continue

    for (const [index, neighbour] of following.slice(0, shifted.length).entries()) {
      change.set(neighbour, { order: shifted[index] })
    }
    return change.set(todo, { order })
  }
}

async function anchorOf(change: Change, todo: Todo, move: Move, side: Side): Promise<Todo | undefined> {
  if ('direction' in move) return (await neighbours(change, todo, todo, side, 1))[0]
  const anchor = await change.editableTodo('before' in move ? move.before : move.after)
  if (anchor.listId === todo.listId && anchor.parentId === todo.parentId) return anchor
  throw new Invalid({ [side]: msg('refusals.todo.notBeside') })
}

/** The siblings on one side of `anchor`, nearest first. Open and completed todos are ordered apart, and open ones by section. */
async function neighbours(
  { tx }: Change,
  todo: Todo,
  anchor: Todo,
  side: Side,
  limit: number,
): Promise<Todo[]> {
  const { todos } = tx.tables
  const [beyond, outwards] = side === 'before' ? [sql`<`, desc] : [sql`>`, asc]
  const inSection = anchor.sectionId ? eq(todos.sectionId, anchor.sectionId) : isNull(todos.sectionId)
  const rows = await selectTodos(tx.orm, tx.tables)
    .where(
      and(
        todo.parentId
          ? eq(todos.parentId, todo.parentId)
          : and(eq(todos.listId, todo.listId), isNull(todos.parentId)),
        anchor.completedAt === null && !todo.parentId ? inSection : undefined,
        isNull(todos.deletedAt),
        eq(todos.done, anchor.completedAt === null ? 0 : 1),
        ne(todos.id, todo.id),
        sql`(${todos.order}, ${todos.id}) ${beyond} (${anchor.order}, ${anchor.id})`,
      ),
    )
    .orderBy(outwards(todos.order), outwards(todos.id))
    .limit(limit)
  return rows.map(toTodo)
}
