import type { Actor } from '@/db/actor'
import type { Transaction } from '@/db/database'
import { msg } from '@/i18n/message'
import { lockLists, trashedLists } from '@/lists/queries'
import { updateList } from '@/lists/versions'
import { Conflict, NotFound } from '@/model/errors'
import { canEdit } from '@/model/list'
import type { Todo } from '@/model/todo/todo'
import type { Stage } from '@/model/transfer/import'
import { type Change, changeIn } from '@/todos/change'
import { abandonList } from '@/todos/destroy-list'
import { trash } from '@/todos/trash'
import { ancestorsOf, type ExistingTodo, existingTodos } from '../existing-todos'
import { paced } from '../pace'
import { lockImport, setStage } from './records'

type Undone = Extract<Stage, { name: 'undone' }>

/** Removes what an import brought. Whatever holds later work goes to the trash instead, so none is lost. */
export function undoImport(actor: Actor, id: string): Promise<Undone> {
  return actor.db.write(async (tx) => {
    const stage = (await lockImport(tx, actor, id))?.stage
    if (!stage) throw new NotFound(msg('import.refusals.nothingToUndo'))
    if (stage.name === 'undone') return stage
    if (stage.name !== 'done') throw new Conflict(msg('import.refusals.notImportedYet'))

    const lists = (await lockLists(tx, actor.user.id)).filter(canEdit)
    const existing = await existingTodos(tx, [...lists, ...(await trashedLists(tx, actor.user.id))])
    const touched = await touchedSince(id, existing)
    const imported = [...existing.values()].filter(({ importId }) => importId === id)
    const removed = imported.filter((todo) => !touched.has(todo))
    const trashed = imported.filter((todo) => touched.has(todo) && todo.deletedAt === null)
    const topmost = trashed.filter(({ parentId }) => existing.get(parentId ?? '')?.importId !== id)

    await changeEach(tx, actor, removed, async (change, todo) => change.destroy(todo))
    await changeEach(tx, actor, topmost, (change, todo) => trash(change, change.current(todo)))
    await removeLists(tx, actor, new Set(stage.newListIds))

    const undone: Undone = { name: 'undone', removed: removed.length, trashed: trashed.length }
    await setStage(tx, actor, id, undone)
    return undone
  })
}

/** The todos that were edited or came some other way, and all those above them. */
async function touchedSince(
  importId: string,
  existing: Map<string, ExistingTodo>,
): Promise<Set<ExistingTodo>> {
  const touched = new Set<ExistingTodo>()
  for await (const chunk of paced([...existing.values()])) {
    for (const todo of chunk.filter((todo) => todo.importId !== importId || todo.version > 1)) {
      for (const each of [todo, ...ancestorsOf(todo, existing)]) touched.add(each)
    }
  }
  return touched
}

async function changeEach(
  tx: Transaction,
  actor: Actor,
  todos: ExistingTodo[],
  verb: (change: Change, todo: Todo) => Promise<unknown>,
): Promise<void> {
  for await (const chunk of paced(todos, 500)) {
    await changeIn(tx, actor, async (change) => {
      // A list in the trash can come back, so its counts must stay right too.
      change.lists.push(...(await trashedLists(tx, actor.user.id)))
      for (const todo of await change.find(chunk.map(({ id }) => id))) await verb(change, todo)
    })
  }
}

/** A list that has since been shared, or given todos of its own, stays. */
async function removeLists(tx: Transaction, { user, now }: Actor, ids: Set<string>): Promise<void> {
  const live = await lockLists(tx, user.id)
  const unused = [...live, ...(await trashedLists(tx, user.id))].filter(
    ({ id, members, open, done }) => ids.has(id) && members === 1 && open + done === 0,
  )
  for (const list of unused) {
    const holdsTrash = (await existingTodos(tx, [list])).size > 0
    if (!holdsTrash) await abandonList(tx, list.id)
    else if (live.includes(list)) await updateList(tx, list.id, { deletedAt: now.getTime() })
  }
}
