import { sectionsIn } from '@/model/section'
import type { Todo } from '@/model/todo/todo'
import type { Viewer } from '@/model/viewer'
import type { Choices } from '../parts/form'

/** The sections that a todo can be moved to. A subtask has none. */
export function sectionChoices(
  viewer: Viewer,
  { listId, parentId }: Pick<Todo, 'listId' | 'parentId'>,
): Choices {
  return parentId ? [] : sectionsIn(viewer, listId).map(({ id, name }) => [id, name])
}
