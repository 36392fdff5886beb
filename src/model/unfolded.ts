import type { Todo } from './todo/todo'

// Which rows show their subtasks is part of a page's address, so it needs no script and outlasts a reload.

/** Each costs a query. Unfolding one more folds the earliest. */
const MAX_UNFOLDED = 20

export function unfoldedAt(address: string): string[] | undefined {
  const [, ids] = /[?&]unfolded=([^&#]*)/.exec(address) ?? []
  return ids?.match(/[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}/g)?.slice(-MAX_UNFOLDED)
}

export function toggled(unfolded: string[] = [], id: string): string[] {
  return unfolded.includes(id)
    ? unfolded.filter((other) => other !== id)
    : [...unfolded, id].slice(-MAX_UNFOLDED)
}

/** The unfolded todos that some changes show in: each was changed itself, or one of its subtasks was. */
export function unfoldedAmong(
  unfolded: string[] = [],
  changes: { id: string; todo: Todo | null }[],
): string[] {
  return unfolded.filter((parentId) =>
    changes.some(({ id, todo }) => id === parentId || todo?.parentId === parentId),
  )
}
