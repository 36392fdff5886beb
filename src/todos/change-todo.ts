import type { Actor } from '@/db/actor'
import { msg } from '@/i18n/message'
import { Stale } from '@/model/errors'
import type { Todo } from '@/model/todo/todo'
import { type Change, type ChangeOptions, change, type Outcome } from './change'

interface Options extends ChangeOptions {
  trashedToo?: boolean
  /** The todo must be at one of these versions. */
  versions?: number[]
}

/** Runs a verb on one todo that the user may change. */
export function changeTodo(
  actor: Actor,
  id: string,
  verb: (change: Change, todo: Todo) => Promise<Todo>,
  options: Options,
): Promise<Outcome> {
  const { trashedToo = false, versions } = options
  const checked = async (change: Change): Promise<Todo> => {
    const todo = await change.editableTodo(id, { trashedToo })
    if (versions && !versions.includes(todo.version)) {
      throw new Stale(msg('refusals.todo.stale', { version: String(todo.version) }))
    }
    return verb(change, todo)
  }
  return change(actor, checked, options)
}
