import { addComment } from '@/comments/edit'
import type { Actor } from '@/db/actor'
import { msg } from '@/i18n/message'
import { wallClock } from '@/model/dates/zones'
import { Conflict, SignedOut } from '@/model/errors'
import { type OfflineChange, TAKES_BACK } from '@/model/offline/change'
import { believedTime } from '@/model/offline/device-time'
import { cleanLine } from '@/model/text'
import { completeTodo } from '@/todos/complete'
import { editTodo } from '@/todos/edit'
import { findTodo, getTodo } from '@/todos/find'
import { restoreTodo, trashTodo } from '@/todos/trash'
import { undo } from '@/todos/undo'
import { AlreadyMade, once } from './idempotency'
import { addLate, reopenLate } from './late'
import { noteOvertaken, wasOvertaken } from './overtaken'

/** Makes a change that was made offline, by the ordinary verbs. Doing so again has no effect. */
export async function replay(actor: Actor, change: OfflineChange): Promise<void> {
  if (change.userId !== actor.user.id) throw new SignedOut(msg('refusals.offline.otherUser'))
  try {
    await make(actor, change)
  } catch (error) {
    if (error instanceof AlreadyMade) return
    if (!(error instanceof Conflict) || change.kind !== 'rename') throw error
    throw new Conflict(
      msg('refusals.offline.renamed', { title: (await getTodo(actor, change.todoId)).title }),
    )
  }
}

async function make(actor: Actor, change: OfflineChange): Promise<unknown> {
  const { todoId, text } = change
  const at = believedTime(new Date(change.at), actor.now, await findTodo(actor, todoId))
  const now = once(actor, change.id)
  if ('undoes' in change && change.undoes) return undo(now, change.undoes)
  // "Tomorrow", a repeat and the scoreboard all count from when the user acted.
  const then = { ...now, now: at, today: wallClock(at, actor.user.timeZone).date }
  switch (change.kind) {
    case 'add':
      return addLate(then, { text, keep: change.keep }, { ...change.defaults, id: todoId })
    case 'rename':
      return editTodo(now, todoId, { title: cleanLine(text) }, { base: { title: change.from } })
    case 'edit':
      return editTodo(now, todoId, change.edit, { base: change.base, moves: change.moves })
    case 'comment':
      return addComment(then, todoId, text)
    case 'complete':
    case 'delete': {
      const { steps } = await (change.kind === 'complete'
        ? completeTodo(then, todoId)
        : trashTodo(now, todoId))
      return steps.length === 0 && noteOvertaken(actor, change.kind, todoId)
    }
    default: {
      if (await wasOvertaken(actor, TAKES_BACK[change.kind], todoId, at)) return undefined
      return change.kind === 'reopen' ? reopenLate(now, todoId, at) : restoreTodo(now, todoId)
    }
  }
}
