import { and, desc, eq, inArray, isNull, type SQL, sql } from 'drizzle-orm'
import type { Actor } from '@/db/actor'
import type { Tables } from '@/db/database'
import { limitParam, param, statement } from '@/db/statement'
import { msg } from '@/i18n/message'
import { listsOf } from '@/lists/queries'
import type { Completion, LogbookPage } from '@/model/activity'
import { Invalid } from '@/model/errors'

type Key = Pick<Completion, 'completedAt' | 'todoId'>

/** Sorts after every instant. */
const START: Key = { completedAt: '~', todoId: '' }

const isOlder = ({ completions }: Tables): SQL =>
  sql`(${completions.completedAt}, ${completions.todoId}) < (${param('completedAt')}, ${param('todoId')})`

const newestOfEachList = statement((orm, tables) => {
  const { completions, lists, memberships } = tables
  const newest = orm
    .select({ completedAt: completions.completedAt })
    .from(completions)
    .where(and(eq(completions.listId, lists.id), isOlder(tables)))
    .orderBy(desc(completions.completedAt))
    .limit(1)
  return orm
    .select({ listId: lists.id, newest: sql<string>`coalesce(${newest}, '')`.as('newest') })
    .from(memberships)
    .innerJoin(lists, eq(lists.id, memberships.listId))
    .where(and(eq(memberships.userId, param('userId')), isNull(lists.deletedAt)))
    .orderBy(sql`newest desc`)
})

const ofList = statement((orm, tables) => {
  const { todoId, listId, userId, title, completedAt } = tables.completions
  return orm
    .select({ todoId, listId, userId, title, completedAt })
    .from(tables.completions)
    .where(and(eq(listId, param('listId')), isOlder(tables)))
    .orderBy(desc(completedAt), desc(todoId))
    .limit(limitParam('limit'))
})

/** What was completed in the user's lists, newest first. */
export async function logbookPage(
  actor: Actor,
  { after, size }: { after?: string; size: number },
): Promise<LogbookPage> {
  const cursor = after ? parseCursor(after) : undefined
  const found = await olderThan(actor, cursor ?? START, size + 1)
  const shown = found.slice(0, size)
  const openable = await openableAmong(actor, shown)
  const last = shown.at(-1)
  return {
    entries: shown.map((completion) => ({ ...completion, canOpen: openable.has(completion.todoId) })),
    follows: cursor?.completedAt,
    next: last && found.length > size ? cursorOf(last) : null,
  }
}

/** Merges the top of each list's index. Given all the lists at once, PostgreSQL would sort their whole history. */
async function olderThan({ db, user }: Actor, key: Key, limit: number): Promise<Completion[]> {
  let found: Completion[] = []
  for (const { listId, newest } of await newestOfEachList(db.read, { ...key, userId: user.id })) {
    const oldestKept = found[limit - 1]?.completedAt ?? ''
    if (!newest || newest < oldestKept) break
    const more = await ofList(db.read, { ...key, listId, limit })
    found = [...found, ...more].sort(newestFirst).slice(0, limit)
  }
  return found
}

async function openableAmong(actor: Actor, completions: Completion[]): Promise<Set<string>> {
  const { orm, tables } = actor.db.read
  const { id, listId, deletedAt } = tables.todos
  const todoIds = completions.map(({ todoId }) => todoId)
  const todos = await orm.select({ id, listId, deletedAt }).from(tables.todos).where(inArray(id, todoIds))
  const listIds = new Set((await listsOf(actor)).map((list) => list.id))
  const openable = todos.filter((todo) => todo.deletedAt === null && listIds.has(todo.listId))
  return new Set(openable.map((todo) => todo.id))
}

const cursorOf = ({ completedAt, todoId }: Key): string => `${completedAt}_${todoId}`

const newestFirst = (a: Key, b: Key): number => (cursorOf(a) < cursorOf(b) ? 1 : -1)

function parseCursor(cursor: string): Key {
  const [, completedAt, todoId] = /^(\d{4}-[\d-]{5}T[\d:.]{12}Z)_([\da-f-]{36})$/.exec(cursor) ?? []
  if (completedAt && todoId && !Number.isNaN(Date.parse(completedAt))) return { completedAt, todoId }
  throw new Invalid({ after: msg('refusals.paging.gone') })
}
