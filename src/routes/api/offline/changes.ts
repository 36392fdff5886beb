import { theirChange } from '@views/details/conflicts'
import * as z from 'zod'
import type { Actor } from '@/db/actor'
import { route } from '@/http/routing/route'
import { loadViewer } from '@/lists/viewer'
import { Conflict } from '@/model/errors'
import { MOVES } from '@/model/repeat/moves'
import { DueDate, Tags, TodoChanges } from '@/model/schemas/api'
import { Id, Instant, Reference } from '@/model/schemas/fields'
import { replay } from '@/offline/replay'
import { getTodo } from '@/todos/find'

const Common = z.object({
  id: Id,
  userId: Id,
  todoId: Id,
  at: Instant.transform((at) => at.toISOString()),
  text: z.string(),
})

const Defaults = z
  .object({
    listId: Reference,
    parentId: Reference.nullable(),
    sectionId: Reference.nullable(),
    assigneeId: Reference.nullable(),
    dueDate: DueDate,
    tags: Tags,
  })
  .partial()

/** Devices hold changes in this shape across releases, so it may only ever take more. */
const Change = z.discriminatedUnion('kind', [
  Common.extend({ kind: z.literal('add'), keep: z.array(z.string()), defaults: Defaults }),
  Common.extend({ kind: z.literal('rename'), from: z.string().optional() }),
  Common.extend({ kind: z.enum(['complete', 'delete']) }),
  Common.extend({ kind: z.literal('comment') }),
  Common.extend({ kind: z.enum(['reopen', 'restore']), undoes: Id.optional() }),
  Common.extend({
    kind: z.literal('edit'),
    edit: TodoChanges,
    base: TodoChanges,
    moves: z.enum(MOVES).optional(),
    undoes: Id.optional(),
  }),
])

export const POST = route(
  {
    surface: 'api',
    summary: 'For the service worker: make a change that was made offline, once',
    body: Change,
    returns: { 204: null },
  },
  async (c, { actor, body }) => {
    await replay(actor, body).catch((error) => explain(error, actor, body.todoId))
    return c.body(null, 204)
  },
)

/** A conflict says what the other person made of the field, so that the user can choose. */
async function explain(error: unknown, actor: Actor, todoId: string): Promise<never> {
  const [field] = error instanceof Conflict ? error.fields : []
  if (!field) throw error
  throw new Conflict(theirChange(field, await getTodo(actor, todoId), await loadViewer(actor)))
}
