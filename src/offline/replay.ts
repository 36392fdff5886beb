import type { Actor } from '@/db/actor'
import { Conflict, SignedOut } from '@/model/errors'
import type { OfflineChange } from '@/model/offline/change'
import { cleanLine } from '@/model/text'
import { wallClock } from '@/model/zones'
import { addTyped } from '@/todos/add'
import { completeTodo, reopenTodo } from '@/todos/complete'
import { editTodo } from '@/todos/edit'
import { getTodo } from '@/todos/find'
import { restoreTodo, trashTodo } from '@/todos/trash'
import { AlreadyMade, once } from './once'

/** Makes a change that was made offline, by the ordinary verbs. Doing so again has no effect. */
export async function replay(actor: Actor, change: OfflineChange): Promise<void> {
  if (change.userId !== actor.user.id) throw new SignedOut('Sign in as the user who made this change.')
  try {
    await make(once(actor, change.id), change)
  } catch (error) {
    if (error instanceof AlreadyMade) return
    if (!(error instanceof Conflict) || change.kind !== 'rename') throw error
    throw new Conflict(`Someone else has renamed it to “${(await getTodo(actor, change.todoId)).title}”.`)
  }
}

function make(actor: Actor, change: OfflineChange): Promise<unknown> {
  const { todoId, text } = change
  const at = new Date(change.at)
  switch (change.kind) {
    case 'add':
      return addTyped(actor, { text, at, keep: change.keep }, { ...change.defaults, id: todoId })
    case 'rename':
      return editTodo(actor, todoId, { title: cleanLine(text) }, { base: { title: change.from } })
    case 'complete': {
      // A repeat and the scoreboard count from the tick, but no clock can put that in the future.
      const now = at < actor.now ? at : actor.now
      return completeTodo({ ...actor, now, today: wallClock(now, actor.user.timeZone).date }, todoId)
    }
    default:
      return { reopen: reopenTodo, delete: trashTodo, restore: restoreTodo }[change.kind](actor, todoId)
  }
}
