import { and, eq, gte, isNull, lt, type SQL, sql } from 'drizzle-orm'
import type { Actor } from '@/db/actor'
import { param, statement } from '@/db/statement'
import { membersOf } from '@/lists/members'
import { inMyLists } from '@/lists/queries'
import { canEdit, type List } from '@/model/list'
import { offeredLists } from '@/model/quick-add/lists'
import {
  completions,
  MAX_SUGGESTIONS,
  reopenings,
  type Suggestion,
  type Unfinished,
  unfinishedIn,
} from '@/model/quick-add/suggestions'
import { cleanTag, cleanText, fold } from '@/model/text'

/** As much of a title as `todos_reopenable` holds. */
const INDEXED_LENGTH = 60
/** More than are offered, since many may have the same title. */
const CANDIDATES = 50

/** Both databases can read this range from an index, which they cannot always do for LIKE. */
const beginning = (text: SQL): SQL | undefined => and(gte(text, param('start')), lt(text, param('end')))
const boundsOf = (start: string): Record<string, string> => ({ start, end: `${start}\u{10ffff}` })

const tagsBeginning = statement((orm, tables) => {
  const { listId, kind, value } = tables.facets
  return orm
    .selectDistinct({ name: value })
    .from(tables.facets)
    .where(and(inMyLists(tables, listId), eq(kind, 'tag'), beginning(sql`${value}`)))
    .orderBy(value)
    .limit(MAX_SUGGESTIONS)
})

/** Says in SQL what `isReopenable` says. */
const completedBeginning = statement((orm, { todos }) => {
  const indexed = sql`substr(${todos.search}, 1, ${sql.raw(String(INDEXED_LENGTH))})`
  const blanks = [todos.deletedAt, todos.parentId, todos.repeat, todos.successorId].map(isNull)
  return orm
    .select({ id: todos.id, title: todos.title })
    .from(todos)
    .where(and(eq(todos.listId, param('listId')), sql`${todos.done} = 1`, ...blanks, beginning(indexed)))
    .orderBy(indexed)
    .limit(CANDIDATES)
})

export interface Typing {
  /** The line up to the caret. */
  line: string
  /** The title that quick add reads in the whole line. */
  title: string
  /** The list that the todo would go to, which must be one of `lists`. */
  list: List
  lists: List[]
  isSubtask: boolean
}

export async function suggest(actor: Actor, typing: Typing): Promise<Suggestion[]> {
  const { line, title, list, isSubtask } = typing
  const unfinished = unfinishedIn(line)
  const names = unfinished ? completions(unfinished, await namesFor(actor, unfinished, typing)) : []
  if (names.length > 0 || isSubtask || !canEdit(list)) return names

  const start = [...fold(cleanText(title))].slice(0, INDEXED_LENGTH).join('')
  return reopenings(title, await completedBeginning(actor.db.read, { listId: list.id, ...boundsOf(start) }))
}

async function namesFor(
  { db, user }: Actor,
  { kind, typed }: Unfinished,
  { list, lists, isSubtask }: Typing,
): Promise<string[]> {
  switch (kind) {
    case 'tag': {
      const tags = await tagsBeginning(db.read, { userId: user.id, ...boundsOf(cleanTag(typed)) })
      return tags.map(({ name }) => name)
    }
    case 'list':
      return isSubtask ? [] : offeredLists(lists, user).map(({ name }) => name)
    case 'assignee': {
      const members = list.members > 1 ? await membersOf(db.read, list.id) : []
      return members.flatMap(({ username }) => username ?? [])
    }
  }
}
