import { inSidebarOrder, type List } from '../list'
import { type Account, expand } from './copy'
import { cut, type Edges, MOST, type Sizes, wantsOf } from './cut'
import {
  type AccountPage,
  groupOf,
  type KeptTodo,
  MAX_WHOLE_TODOS,
  type SentTodo,
  type Source,
} from './protocol'

// Brings a copy up to date. A page shows todos as they are when it is read, which is never earlier than
// the copy's version. So whatever changes between pages is in the log after that version, and is put right.

export interface KeptList {
  epoch: string
  version: number
  edges: Edges
  todos: KeptTodo[]
}

export interface Kept {
  account: Account
  digests?: string
  lists: Record<string, KeptList>
}

interface Job {
  source: Source
  list: List
  epoch: string
  most: Sizes
}

export const NO_EDGES: Edges = { open: 'start', subtasks: 'start', due: 'start', completed: 'start' }

/** A part is topped up once it lacks this share, rather than after every tick. */
const LOW = 0.25

/** A list or a todo that has not changed stays the same object, so the caller can store only the rest. */
export async function freshen(
  source: Source,
  { epoch, user, digests, ...page }: AccountPage,
  old: Kept | undefined,
  most: Sizes = MOST,
): Promise<Kept> {
  const kept = old?.account.user.id === user.id ? old : undefined
  const same = kept?.account.lists.filter((list) => page.sameGroups.includes(groupOf(list))) ?? []
  const account = {
    user,
    people: page.people ?? kept?.account.people ?? [],
    searches: page.searches ?? kept?.account.searches ?? [],
    lists: [...same, ...page.lists].sort(inSidebarOrder),
  }

  const lists: Kept['lists'] = {}
  let notes: Map<string | undefined, string> | undefined
  for (const list of account.lists) {
    const held = kept?.lists[list.id]
    if (held?.epoch === epoch && held.version === list.version) {
      lists[list.id] = held
      continue
    }
    notes ??= new Map(todosOf(kept?.lists ?? {}).map((todo) => [todo.digest, todo.notes]))
    const job = { source, list, epoch, most }
    lists[list.id] = await withNotes(job, await freshenList(job, held), notes)
  }
  return { account, digests, lists }
}

/** A todo that moved between the fetching of two lists is in both for a while, and the newer counts. */
export function todosOf(lists: Kept['lists']): KeptTodo[] {
  const byId = new Map<string, KeptTodo>()
  for (const todo of Object.values(lists).flatMap(({ todos }) => todos)) {
    if (todo.version >= (byId.get(todo.id)?.version ?? 0)) byId.set(todo.id, todo)
  }
  return [...byId.values()]
}

/** Goes round at most twice, since a busy list may never stand still. */
async function freshenList(job: Job, held: KeptList | undefined): Promise<KeptList> {
  const first = await topUp(job, await catchUp(job, held))
  return first.isBehind ? (await topUp(job, await catchUp(job, first.kept))).kept : first.kept
}

async function catchUp(job: Job, held: KeptList | undefined): Promise<KeptList> {
  const { source, list, epoch } = job
  const empty = { epoch, version: list.version, edges: NO_EDGES, todos: [] }
  if (held?.epoch !== epoch) return empty

  let kept = held
  let after: string | undefined
  do {
    const page = await source.delta(list.id, epoch, { version: kept.version, after })
    if (!page) return empty
    const sent = page.todos.filter((todo) => !isPassedOver(todo, kept))
    kept = merged(job, { ...kept, version: page.next.version }, sent, page.gone)
    after = page.next.after
  } while (after)
  return kept
}

/** A tick beyond the cut of a huge list is not worth fetching long notes for. */
function isPassedOver({ id, completedAt, digest, parentId }: SentTodo, { edges, todos }: KeptList): boolean {
  const isCut = edges[parentId ? 'subtasks' : 'open'] !== 'end'
  return isCut && !!completedAt && !!digest && !todos.some((todo) => todo.id === id)
}

async function topUp(job: Job, held: KeptList): Promise<{ kept: KeptList; isBehind: boolean }> {
  const { source, list, most } = job
  let kept = held
  let isBehind = false
  let wants = wantsOf(kept.todos, kept.edges, most).filter(({ part, count }) => count > most[part] * LOW)
  const low = wants.map(({ part }) => part)
  while (wants.length > 0) {
    const page = await source.fill(list.id, wants)
    kept = merged(job, { ...kept, edges: { ...kept.edges, ...page.edges } }, page.todos)
    isBehind = page.version !== kept.version
    wants = wantsOf(kept.todos, kept.edges, most).filter(({ part }) => low.includes(part))
  }
  return { kept, isBehind }
}

function merged({ list, most }: Job, kept: KeptList, sent: SentTodo[], gone: string[] = []): KeptList {
  const replaced = new Set([...gone, ...sent.map(({ id }) => id)])
  const todos = [
    ...kept.todos.filter(({ id }) => !replaced.has(id)),
    ...sent.map((todo) => expand(todo, list.id)),
  ]
  return { ...kept, ...cut(todos, kept.edges, most) }
}

const lacksNotes = ({ digest, notes }: KeptTodo): boolean => digest !== undefined && notes === ''

const lacksComments = ({ comments, thread }: KeptTodo): boolean => comments > 0 && !thread

/**
 * Long notes come from any todo that had the same, such as a repeat's last occurrence, or else from the server,
 * as comments do.
 */
async function withNotes(
  job: Job,
  kept: KeptList,
  known: Map<string | undefined, string>,
): Promise<KeptList> {
  const todos = kept.todos.map((todo) =>
    lacksNotes(todo) ? { ...todo, notes: known.get(todo.digest) ?? '' } : todo,
  )
  const lacking = todos.filter((todo) => lacksNotes(todo) || lacksComments(todo)).map(({ id }) => id)
  const fetched: SentTodo[] = []
  let ids = lacking
  while (ids.length > 0) {
    const page = await job.source.whole(job.list.id, ids.slice(0, MAX_WHOLE_TODOS))
    fetched.push(...page.todos)
    ids = [...page.rest, ...ids.slice(MAX_WHOLE_TODOS)]
  }
  return merged(job, { ...kept, todos }, fetched, lacking)
}
