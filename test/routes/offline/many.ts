import { userWithKey } from '@/accounts/identify'
import { lockLists } from '@/lists/queries'
import { newId } from '@/model/ids'
import { blankTodo } from '@/model/todo/todo'
import { save } from '@/todos/save'
import { NOW } from '../../support/app'

/** Adds todos to the admin's Inbox in one change, and returns their ids. */
export async function addMany(app, count: number, fieldsOf = (_n: number) => ({})) {
  const now = new Date(NOW)
  const { user } = await userWithKey(app.db, 'admin', now)
  const steps = Array.from({ length: count }, (_, n) => {
    const after = {
      ...blankTodo(newId(), user.inboxId, NOW),
      title: `Todo ${n}`,
      order: n + 1,
      ...fieldsOf(n),
    }
    return { id: after.id, before: null, after }
  })
  await app.db.write(async (tx) => save(tx, await lockLists(tx, user.id), steps, { userId: user.id, now }))
  return steps.map(({ id }) => id)
}

export const longNotes = (n: number) => ({ notes: `${n} `.padEnd(20_000, 'é') })
