import type { Actor } from '@/db/actor'
import { chosenDay, isGrid, rangeOf } from '@/model/planner'
import { asksNothing, filterOf } from '@/model/search/filter'
import { compareCursors } from '@/model/todo/cursor'
import { exactTerms, readSearch, type Search } from '@/model/todo/search'
import { type Cursor, cursorOf, dueKey, isStored, parseCursor, sortFields } from '@/model/todo/sorting'
import type { Todo } from '@/model/todo/todo'
import {
  criteriaOf,
  isMixed,
  laterViewOf,
  PAGE_SIZE,
  type Page,
  placed,
  type Relatives,
  sectionsShown,
  type View,
} from '@/model/view'
import type { Viewer } from '@/model/viewer'
import { withNotesCut } from './excerpts'
import { filterValues } from './filter'
import { parentTitlesOf } from './find'
import { holding } from './like'
import { gridPage, repeatsInto } from './planner'
import { searchValues } from './search'
import { pageAcrossSections } from './section-paging'
import { laterRows, startedRows, startingRows } from './starting'
import { cachedTodos, type Revision } from './todo-cache'
import { trashedRows } from './trash-paging'
import { statementFor } from './view-statement'

/** A page of a view's rows. It goes by key, so rows added or removed meanwhile cause no gap or repeat. */
export async function pageOf(
  actor: Actor,
  viewer: Viewer,
  view: View,
  { after, size = PAGE_SIZE }: { after?: string; size?: number } = {},
): Promise<Page> {
  if (view.kind === 'upcoming' && isGrid(view)) {
    const grid = await gridPage(actor, view)
    return { ...grid, relatives: await relativesOf(actor, viewer, view, grid.todos) }
  }
  if (view.kind === 'list' && sectionsShown(view, viewer).length > 0) {
    const page = await pageAcrossSections((...run) => pageOf(actor, ...run), viewer, view, { after, size })
    return { ...page, relatives: await relativesOf(actor, viewer, view, page.todos) }
  }
  const { db } = actor
  const criteria = view.kind === 'search' ? criteriaOf(view, viewer) : undefined
  if (criteria && asksNothing(criteria)) return { todos: [], next: null }
  const search = view.kind === 'tag' ? tagSearch(view.tag) : readSearch(criteria?.q ?? '')
  const filter = criteria ? filterValues(filterOf(criteria, viewer)) : {}
  const fields = sortFields(view, viewer).filter(isStored)
  const cursor = after ? parseCursor(after, fields) : undefined

  const values: Record<string, unknown> = {
    userId: viewer.user.id,
    subject: subjectOf(view),
    section: view.kind === 'list' ? view.section : undefined,
    today: viewer.today,
    comingDay: view.kind === 'upcoming' ? chosenDay(view, viewer.today) : undefined,
    endOfToday: dueKey(viewer.today, null),
    firstDay: view.kind === 'upcoming' ? dueKey(chosenDay(view, viewer.today), '00:00') : undefined,
    afterId: cursor?.id,
    limit: size + 1,
    ...searchValues(search),
    ...filter,
  }
  for (const [index, field] of fields.entries())
    values[field] = field === 'due' ? `${cursor?.key[index]}` : cursor?.key[index]

  const reader = criteria || search.length > 0 ? db.scan() : db.read
  const usual =
    view.later || view.kind === 'trash'
      ? []
      : await statementFor(db, view, fields, search, filter, !!cursor)(reader, values)
  const unsorted = await otherRows(actor, view, cursor, size + 1)
  const rows = [...usual, ...unsorted]
  const found = await cachedTodos(db.read, unsorted.length > 0 ? rows : rows.slice(0, size))
  // A todo changed between the two queries, and so may its place have.
  if (!found) return pageOf(actor, viewer, view, { after, size })
  const placeOf = (todo: Todo): string => cursorOf(placed(todo, view, viewer), fields)
  if (unsorted.length > 0) found.sort((a, b) => compareCursors(placeOf(a), placeOf(b)))
  const todos = found.slice(0, size)
  const last = todos.at(-1)
  const next = last && rows.length > size ? placeOf(last) : null
  const relatives = await relativesOf(actor, viewer, view, todos)
  if (view.kind === 'upcoming')
    return { todos, next, after, relatives, repeats: await repeatsInto(actor, rangeOf(view, viewer)) }
  return { todos: criteria ? await withNotesCut(todos, search) : todos, next, after, relatives }
}

/** The rows that a view's usual statement does not find. */
async function otherRows(
  actor: Actor,
  view: View,
  after: Cursor | undefined,
  limit: number,
): Promise<Revision[]> {
  const stretch = { after, limit }
  if (view.kind === 'trash') return trashedRows(actor, stretch)
  if (view.kind === 'today') return startedRows(actor, stretch)
  if (view.kind === 'upcoming') return startingRows(actor, { first: chosenDay(view, actor.today) }, stretch)
  return view.kind === 'list' && view.later ? laterRows(actor, view.listId, stretch) : []
}

/** One query names all the parents. Each unfolded todo has its first page of subtasks. */
export async function relativesOf(
  actor: Actor,
  viewer: Viewer,
  view: View,
  todos: Todo[],
): Promise<Relatives> {
  const subtasks: Record<string, Page> = {}
  for (const { id } of todos) {
    if (view.unfolded?.includes(id)) subtasks[id] = await pageOf(actor, viewer, { kind: 'todo', id })
  }
  const laterView = laterViewOf(view)
  const later = laterView && (await pageOf(actor, viewer, laterView))
  return { parentTitles: isMixed(view) ? await parentTitlesOf(actor.db.read, todos) : {}, subtasks, later }
}

/** A tag is in the text that is searched too, which narrows the rows from the index alone. */
const tagSearch = (tag: string): Search => [exactTerms(`#${tag}`)]

function subjectOf(view: View): string {
  if (view.kind === 'list') return view.listId
  if (view.kind === 'todo') return view.id
  return view.kind === 'tag' ? holding(` ${view.tag} `) : ''
}
