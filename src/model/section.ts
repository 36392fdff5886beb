import type { List, Section } from './list'
import type { Todo } from './todo/todo'
import { listOf } from './viewer'

export type { Section }

/** Stands for a section's id, to mean the todos that are in none. */
export const NO_SECTION = 'none'

interface Lists {
  lists: List[]
}

/** In their order. */
export const sectionsIn = (viewer: Lists, listId: string): Section[] => listOf(viewer, listId)?.sections ?? []

export function sectionOf(viewer: Lists, todo: Pick<Todo, 'listId' | 'sectionId'>): Section | undefined {
  return sectionsIn(viewer, todo.listId).find(({ id }) => id === todo.sectionId)
}
