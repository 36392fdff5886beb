import type { Actor } from '@/db/actor'
import type { Reader } from '@/db/database'
import { membersOf } from '@/lists/members'
import { listsOf, pickList } from '@/lists/queries'
import { wallClock } from '@/model/dates/zones'
import type { List } from '@/model/list'
import { type QuickAdd, readQuickAdd } from '@/model/quick-add'
import { typableLists } from '@/model/quick-add/lists'
import type { Preview } from '@/model/quick-add/suggestions'
import type { Person } from '@/model/user'
import { suggest } from './suggestions'

/** A line from the add field. */
export interface Typed {
  text: string
  /** "Tomorrow" counts from here, however late the line arrives. */
  at?: Date
  /** The keys of the chips that the user dismissed. */
  keep?: string[]
}

interface Destination {
  listId: string
  /** A subtask stays with its parent, so `+List` is only words. */
  isSubtask: boolean
}

/** What the line says so far, and how it might go on from the caret. */
export async function previewTyped(
  actor: Actor,
  typed: Typed & { caret?: number },
  destination: Destination,
): Promise<Preview> {
  const lists = await listsOf(actor)
  const { chips, title, listId } = await readTyped(actor.db.read, actor, lists, typed, destination)
  const list = pickList(lists, listId ?? destination.listId)
  const line = typed.text.slice(0, typed.caret)
  const suggestions = await suggest(actor, { line, title, list, lists, isSubtask: destination.isSubtask })
  return { chips, suggestions }
}

export async function readTyped(
  reader: Reader,
  { user, now }: Actor,
  lists: List[],
  { text, at = now, keep }: Typed,
  destination: Destination,
): Promise<QuickAdd> {
  const home = pickList(lists, destination.listId)
  const people = new Map<string, Person[]>()
  for (const list of text.includes('@') ? lists.filter((list) => list.members > 1) : []) {
    const members = await membersOf(reader, list.id)
    people.set(
      list.id,
      members.map(({ userId, username }) => ({ id: userId, username: username ?? '' })),
    )
  }
  return readQuickAdd(text, {
    now: wallClock(at, user.timeZone),
    dateOrder: user.dateOrder,
    timeFormat: user.timeFormat,
    weekStart: user.weekStart,
    language: user.language,
    lists: destination.isSubtask ? [] : typableLists(lists, user),
    people: (listId) => people.get(listId ?? home.id) ?? [],
    keep,
  })
}
