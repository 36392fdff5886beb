import type { Comment } from '../comment'
import type { List } from '../list'
import type { SavedSearch } from '../search/saved-search'
import type { Todo } from '../todo/todo'
import type { Person, User } from '../user'
import type { Edges, Want } from './cut'

// What a device asks the server for its copy, and what it is told.

/** Long notes are named by a digest, so that a device can tell that it has them already. */
export interface KeptTodo extends Todo {
  digest?: string
  /** Its latest comments, oldest first. Like long notes, they come only with the whole todo. */
  thread?: Comment[]
}

export type SentTodo = Partial<KeptTodo> & Pick<Todo, 'id'>

const LIST_GROUPS = 64

/** Lists are sent in groups, so that a change to one of hundreds costs little. An id's end is random. */
export const groupOf = ({ id }: Pick<List, 'id'>): number => Number.parseInt(id.slice(-2), 16) % LIST_GROUPS

export interface AccountPage {
  epoch: string
  user: User
  /** Absent if the device has them. */
  people?: Person[]
  /** Likewise. */
  searches?: SavedSearch[]
  /** The lists of each group that the device does not have as it now is. */
  lists: List[]
  sameGroups: number[]
  /** Names all of the above, for the device to send next time. */
  digests: string
}

/** A place in a list's log: after a version or, with `after`, after that todo's row within the version. */
export interface Since {
  version: number
  after?: string
}

export interface DeltaPage {
  /** As they now are, without their long notes. */
  todos: SentTodo[]
  /** The ids of those that are in the trash, in another list or no more. */
  gone: string[]
  next: Since
}

export interface FillPage {
  /** The list's, once the page had been read. */
  version: number
  todos: SentTodo[]
  edges: Partial<Edges>
}

export interface WholePage {
  /** With their notes and comments. */
  todos: SentTodo[]
  /** The ids that there was no room for. */
  rest: string[]
}

export const MAX_WHOLE_TODOS = 50

export interface Source {
  account(digests?: string): Promise<AccountPage>
  /** Null if the device has to start afresh. */
  delta(listId: string, epoch: string, since: Since): Promise<DeltaPage | null>
  fill(listId: string, wants: Want[]): Promise<FillPage>
  whole(listId: string, ids: string[]): Promise<WholePage>
}
