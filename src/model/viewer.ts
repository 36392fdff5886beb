import type { List } from './list'
import type { SavedSearch } from './search/saved-search'
import type { Person, User } from './user'

/** The person looking at a page, and what every page needs to know about them. */
export interface Viewer {
  user: User
  now: Date
  today: string
  /** In the sidebar's order, the Inbox first. */
  lists: List[]
  /** Everyone who shares a list with the user, the user included. Empty when nothing is shared. */
  people: Person[]
  searches: SavedSearch[]
  /** The service worker is answering, and cannot reach the server. */
  offline?: boolean
  /** The changes that the server has yet to answer, oldest first. Only the service worker knows of any. */
  unsent?: { id?: string; todoId: string; kind: string }[]
}

/** Tells whether a page is up to date: it is if nothing has changed, and it is still the same day. */
export const asOf = ({ user, today }: Pick<Viewer, 'user' | 'today'>): string => `${user.stamp}.${today}`

export const listOf = (viewer: Pick<Viewer, 'lists'>, listId: string): List | undefined =>
  viewer.lists.find((list) => list.id === listId)

/** Nobody, if the list is not shared. */
export const membersIn = ({ people }: Pick<Viewer, 'people'>, listId: string): Person[] =>
  people.filter(({ listIds }) => listIds?.includes(listId))

export const savedSearchOf = ({ searches }: Viewer, id: string | undefined): SavedSearch | undefined =>
  searches.find((search) => search.id === id)
