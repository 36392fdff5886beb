import { and, desc, eq, inArray, lt, notInArray } from 'drizzle-orm'
import type { Actor } from '@/db/actor'
import type { Reader } from '@/db/database'
import { limitParam, param, statement } from '@/db/statement'
import { msg } from '@/i18n/message'
import { isMyList, listsOf } from '@/lists/queries'
import {
  type Activity,
  type ActivityPage,
  asOneEdit,
  type ChangeType,
  type Completion,
  type FieldChanges,
} from '@/model/activity'
import { Invalid } from '@/model/errors'
import type { Todo } from '@/model/todo/todo'
import { completionOf, earlierCompletions } from './occurrences'

// Activity runs back through a todo's changes, its creation, and the completions of its earlier occurrences.

/** An entry's place: its todo, and the version that it made or one of the two steps below. */
interface Place {
  todoId: string
  step: number
}

interface Wanted {
  after?: string
  size: number
  /** A run of autosaves is one entry. */
  folded?: boolean
}

const MOST_TO_FOLD = 500

const COMPLETION_STEP = 0
const CREATION_STEP = -1
const ABOVE_EVERY_VERSION = 2 ** 31 - 1

const CREATIONS = ['created', 'imported', 'repeated'] as const

type PlacedActivity = Activity & Place

const loggedRows = statement((orm, tables) => {
  const { todoId, todoVersion, listId, type } = tables.changes
  const isOlder = and(eq(todoId, param('todoId')), lt(todoVersion, param('step')))
  return orm
    .select()
    .from(tables.changes)
    .where(and(isOlder, notInArray(type, ['touched', 'commented', ...CREATIONS]), isMyList(tables, listId)))
    .orderBy(desc(todoVersion))
    .limit(limitParam('limit'))
})

// Two, since a move has a row in each list.
const oldestRows = statement((orm, { changes }) =>
  orm
    .select()
    .from(changes)
    .where(eq(changes.todoId, param('id')))
    .orderBy(changes.todoVersion)
    .limit(2),
)

const loggedTicks = statement((orm, { changes }) =>
  orm
    .select({ type: changes.type })
    .from(changes)
    .where(and(eq(changes.todoId, param('id')), inArray(changes.type, ['completed', 'reopened'])))
    .limit(1),
)

/** What happened to a todo, newest first. Whatever happened in a list that the user is not in is left out. */
export async function activityOf(
  actor: Actor,
  todo: Todo,
  { after, size, folded }: Wanted,
): Promise<ActivityPage> {
  const place = after ? parseCursor(after) : { todoId: todo.id, step: ABOVE_EVERY_VERSION }
  const most = folded ? MOST_TO_FOLD : size
  const shown: PlacedActivity[] = []
  let read = 0
  for await (const entry of entriesAfter(actor, todo, place, most + 1)) {
    const newer = shown.at(-1)
    const run = folded && newer && asOneEdit(newer, entry)
    if (++read > most || (!run && shown.length === size)) return pageFrom(shown, true)
    if (run) shown[shown.length - 1] = { ...run, step: entry.step }
    else shown.push(entry)
  }
  return pageFrom(shown, false)
}

function pageFrom(shown: PlacedActivity[], hasMore: boolean): ActivityPage {
  const last = shown.at(-1)
  return {
    // An imported completion is older than its todo, and an earlier occurrence can be completed again later.
    entries: shown.map(({ step, ...entry }) => entry).sort(newestFirst),
    next: last && hasMore ? `${last.todoId}_${last.step}` : null,
  }
}

async function* entriesAfter(
  actor: Actor,
  todo: Todo,
  place: Place,
  limit: number,
): AsyncGenerator<PlacedActivity> {
  const reader = actor.db.read
  const listIds = new Set((await listsOf(actor)).map(({ id }) => id))
  if (place.todoId === todo.id) {
    yield* await logged(actor, place, limit, listIds)
    if (place.step > COMPLETION_STEP) yield* await unloggedCompletion(reader, todo, listIds)
    if (place.step > CREATION_STEP) yield* await creation(reader, todo, listIds)
  }
  const earlier = earlierCompletions(reader, { todoId: todo.id, from: place.todoId }, listIds)
  for await (const completion of earlier) yield completionEntry(completion)
}

async function logged(
  { db, user }: Actor,
  place: Place,
  limit: number,
  listIds: Set<string>,
): Promise<PlacedActivity[]> {
  const rows = await loggedRows(db.read, { ...place, userId: user.id, limit })
  return rows.flatMap(({ type, todoId, todoVersion, userId, createdAt, fields }) => {
    if (type === 'touched' || type === 'commented') return []
    const changes: FieldChanges = JSON.parse(fields ?? '{}')
    const move = changes.listId
    if (move?.from && !listIds.has(move.from)) changes.listId = { to: move.to }
    return { type, todoId, userId, createdAt, changes, step: todoVersion }
  })
}

/** The todo may have been added as completed, or ticked before the log's oldest row. */
async function unloggedCompletion(
  reader: Reader,
  todo: Todo,
  listIds: Set<string>,
): Promise<PlacedActivity[]> {
  const completion = await completionOf(reader, todo.id, listIds)
  if (!completion) return []
  const ticks = await loggedTicks(reader, { id: todo.id })
  return ticks.length > 0 ? [] : [completionEntry(completion)]
}

/** A todo that is older than the log still knows when it was made, though not by whom. */
async function creation(reader: Reader, todo: Todo, listIds: Set<string>): Promise<PlacedActivity[]> {
  const rows = await oldestRows(reader, { id: todo.id })
  const first = rows.filter(({ todoVersion }) => todoVersion === rows[0]?.todoVersion)
  if (first.some(({ listId }) => !listIds.has(listId))) return []

  const entry = { todoId: todo.id, changes: {}, step: CREATION_STEP }
  for (const { type, userId, createdAt } of first) {
    if (isCreation(type)) return [{ ...entry, type, userId, createdAt }]
  }
  return [{ ...entry, type: 'created', userId: null, createdAt: todo.createdAt }]
}

const isCreation = (type: ChangeType): type is (typeof CREATIONS)[number] =>
  CREATIONS.some((creation) => creation === type)

function completionEntry({ todoId, userId, completedAt }: Completion): PlacedActivity {
  return { type: 'completed', todoId, userId, createdAt: completedAt, changes: {}, step: COMPLETION_STEP }
}

const newestFirst = (a: Activity, b: Activity): number => Date.parse(b.createdAt) - Date.parse(a.createdAt)

function parseCursor(cursor: string): Place {
  const [, todoId, step] = /^([\da-f-]{36})_(-1|\d{1,9})$/.exec(cursor) ?? []
  if (!todoId) throw new Invalid({ after: msg('refusals.paging.gone') })
  return { todoId, step: Number(step) }
}
