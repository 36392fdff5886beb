import { msg } from '@/i18n/message'
import { LIMITS } from '@/model/limits'
import { groupBy } from '@/transfer/group-by'
import type { ReadContext } from './context'
import { type Draft, excerpt } from './draft'

export interface DraftNode {
  draft: Draft
  parent: DraftNode | null
  depth: number
}

/** Puts each todo after its parent, with no circles and no nesting past the limit. */
export function arrange(drafts: Draft[], byRef: Map<string, Draft>, context: ReadContext): DraftNode[] {
  const parents = findParents(drafts, byRef, context)
  breakCircles(parents, context)
  const children = groupBy(drafts, (draft) => [parents.get(draft), draft])

  const placed: DraftNode[] = []
  const waiting: DraftNode[] = (children.get(undefined) ?? [])
    .map((draft) => ({ draft, parent: null, depth: 0 }))
    .reverse()
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    placed.push(next)
    const { draft, parent } = next
    if (parent && parent.draft !== parents.get(draft)) {
      context.warn(draft, msg('import.warnings.tooDeep', { title: excerpt(draft.title), most: LIMITS.depth }))
    }
    for (const child of children.get(draft)?.reverse() ?? []) waiting.push({ draft: child, ...below(next) })
  }
  return placed
}

/** The place for a subtask: under the todo, or beside it at the deepest level. */
export function below(todo: DraftNode): Omit<DraftNode, 'draft'> {
  if (todo.depth < LIMITS.depth) return { parent: todo, depth: todo.depth + 1 }
  return { parent: todo.parent, depth: todo.depth }
}

function findParents(drafts: Draft[], byRef: Map<string, Draft>, context: ReadContext): Map<Draft, Draft> {
  const present = new Set(drafts)
  const parents = new Map<Draft, Draft>()
  for (const draft of drafts) {
    if (!draft.parent) continue
    const parent = typeof draft.parent === 'string' ? byRef.get(draft.parent) : draft.parent
    if (!parent || !present.has(parent)) {
      context.warn(draft, msg('import.warnings.missingParent', { title: excerpt(draft.title) }))
    } else if (parent !== draft) {
      parents.set(draft, parent)
    }
  }
  return parents
}

function breakCircles(parents: Map<Draft, Draft>, context: ReadContext): void {
  const reachedFrom = new Map<Draft, Draft>()
  for (const start of parents.keys()) {
    let draft: Draft | undefined = start
    while (draft && !reachedFrom.has(draft)) {
      reachedFrom.set(draft, start)
      draft = parents.get(draft)
    }
    if (draft && reachedFrom.get(draft) === start) {
      parents.delete(draft)
      context.warn(draft, msg('import.warnings.circle', { title: excerpt(draft.title) }))
    }
  }
}
