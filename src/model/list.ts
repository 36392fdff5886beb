import { msg, type Text } from '@/i18n/message'

export const ROLES = ['owner', 'editor', 'viewer'] as const
export const SORTS = ['manual', 'due', 'priority'] as const
export const LIST_LAYOUTS = ['list', 'board'] as const

export type Role = (typeof ROLES)[number]
export type Sort = (typeof SORTS)[number]
export type ListLayout = (typeof LIST_LAYOUTS)[number]

/** A list as one of its members sees it: the role, place, sorting, layout and muting are theirs alone. */
export interface List {
  id: string
  name: string
  inbox: boolean
  role: Role
  order: number
  sort: Sort
  /** It is a board only while it also has sections. */
  layout: ListLayout
  /** Only the todos assigned to them remind them. */
  muted: boolean
  members: number
  /** Counts of top-level todos outside the trash. */
  open: number
  done: number
  /** Those of `done` that are a repeat's past occurrences. */
  past: number
  version: number
  /** In their order. Only a viewer's lists have these, and only if there are any. */
  sections?: Section[]
}

export interface Section {
  id: string
  name: string
  order: number
  /** Each member folds for themselves. */
  folded: boolean
}

export interface Member {
  userId: string
  username: string | null
  role: Role
}

export const canEdit = (list: Pick<List, 'role'> | undefined): boolean =>
  list !== undefined && list.role !== 'viewer'

/** The Inbox is stored under its English name, and shown in the reader's language. */
export const nameOfList = ({ name, inbox }: { name: string; inbox?: boolean }): Text =>
  inbox ? msg('views.inbox') : name

export const inSidebarOrder = (a: List, b: List): number =>
  Number(b.inbox) - Number(a.inbox) || a.order - b.order || (a.id < b.id ? -1 : 1)
