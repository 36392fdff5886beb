import type { QuickAdd } from '../quick-add'
import type { TodoEdit } from './todo'

/** What a line of quick add says, over what the page it was typed on implies. Tags add up. */
export function withTyped<Defaults extends TodoEdit>(defaults: Defaults, read: QuickAdd): Defaults {
  return {
    ...defaults,
    title: read.title,
    tags: [...(defaults.tags ?? []), ...read.tags],
    ...(read.dueDate && { dueDate: read.dueDate }),
    ...(read.dueTime && { dueTime: read.dueTime }),
    ...(read.repeat && { repeat: read.repeat, repeatFrom: read.repeatFrom }),
    ...(read.priority && { priority: read.priority }),
    ...(read.listId && { listId: read.listId }),
    ...(read.listId && defaults.listId && read.listId !== defaults.listId && { sectionId: null }),
    ...(read.assigneeId && { assigneeId: read.assigneeId }),
  }
}
