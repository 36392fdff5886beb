import type { List } from './list'
import type { Person, User } from './user'

/** The person looking at a page, and what every page needs to know about them. */
export interface Viewer {
  user: User
  today: string
  /** In the sidebar's order, the Inbox first. */
  lists: List[]
  /** Everyone who shares a list with the user, the user included. Empty when nothing is shared. */
  people: Person[]
  /** Set when the service worker is answering for the server: the todos whose changes are yet to be sent. */
  offline?: { waiting: string[] }
}

/** Counts of open todos across all of a user's lists. */
export interface Counts {
  today: number
  assigned: number
  tags: { name: string; count: number }[]
}

/** What the user is told after a change. */
export interface Notice {
  message: string
  /** Where to post to take the change back. */
  undo?: string
  /** `quiet` is for screen readers alone, when the page itself shows what happened. */
  tone?: 'quiet' | 'error'
}

/** Tells whether a page is up to date: it is if nothing has changed, and it is still the same day. */
export const asOf = ({ user, today }: Pick<Viewer, 'user' | 'today'>): string => `${user.stamp}.${today}`

export const listOf = (viewer: Pick<Viewer, 'lists'>, listId: string): List | undefined =>
  viewer.lists.find((list) => list.id === listId)
