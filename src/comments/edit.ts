import { eq } from 'drizzle-orm'
import type { Actor } from '@/db/actor'
import type { Tables } from '@/db/database'
import { msg } from '@/i18n/message'
import { type Comment, checkedComment } from '@/model/comment'
import { Forbidden, Invalid, NotFound } from '@/model/errors'
import { newId } from '@/model/ids'
import { LIMITS } from '@/model/limits'
import type { Todo } from '@/model/todo/todo'
import { type Change, change, type Outcome } from '@/todos/change'
import { findComment, type StoredComment } from './queries'

export type CommentOutcome = Outcome<{ comment: Comment; todo: Todo }>

/** A device's comment takes the id of its change, by which the device knows it when it comes back. */
export function addComment(actor: Actor, todoId: string, text: string): Promise<CommentOutcome> {
  return change(actor, async (change) => {
    const todo = await change.editableTodo(todoId)
    if (todo.comments >= LIMITS.comments)
      throw new Invalid({ text: msg('refusals.comment.tooMany', { count: LIMITS.comments }) })
    const id = actor.changeId ?? newId()
    if (await findComment(change.tx, id)) throw new NotFound(msg('refusals.todo.idTaken'))

    const written = { text: checkedComment(text), createdAt: change.now, editedAt: null }
    const comment = { id, todoId, userId: actor.user.id, author: null, ...written }
    await change.tx.orm.insert(change.tx.tables.comments).values(comment)
    return { comment, todo: change.setComments(todo, todo.comments + 1, id) }
  })
}

export function editComment(actor: Actor, id: string, text?: string): Promise<CommentOutcome> {
  return change(actor, async (change) => {
    const { comment, todo, deletedAt } = await ownComment(change, id)
    if (deletedAt) throw noSuchComment()
    const edit = { text: checkedComment(text ?? comment.text), editedAt: change.now }
    if (edit.text === comment.text) return { comment, todo }
    await update(change, id, edit)
    return { comment: { ...comment, ...edit }, todo: change.setComments(todo, todo.comments) }
  })
}

/** It can be restored until housekeeping destroys it. */
export function deleteComment(actor: Actor, id: string): Promise<CommentOutcome> {
  return change(actor, async (change) => {
    const { comment, todo, deletedAt } = await ownComment(change, id)
    if (deletedAt) return { comment, todo }
    await update(change, id, { deletedAt: change.now })
    return { comment, todo: change.setComments(todo, todo.comments - 1) }
  })
}

export function restoreComment(actor: Actor, id: string): Promise<CommentOutcome> {
  return change(actor, async (change) => {
    const { comment, todo, deletedAt } = await ownComment(change, id)
    if (!deletedAt) return { comment, todo }
    await update(change, id, { deletedAt: null })
    return { comment, todo: change.setComments(todo, todo.comments + 1) }
  })
}

const noSuchComment = (): NotFound => new NotFound(msg('refusals.comment.notFound'))

async function ownComment(change: Change, id: string): Promise<StoredComment & { todo: Todo }> {
  const stored = await findComment(change.tx, id)
  const [todo] = stored ? await change.find([stored.comment.todoId]) : []
  if (!stored || todo?.deletedAt !== null) throw noSuchComment()
  change.editableList(todo.listId)
  if (stored.comment.userId !== change.actor.user.id) throw new Forbidden(msg('refusals.comment.notYours'))
  return { ...stored, todo }
}

async function update(
  { tx: { orm, tables } }: Change,
  id: string,
  fields: Partial<Tables['comments']['$inferInsert']>,
): Promise<void> {
  await orm.update(tables.comments).set(fields).where(eq(tables.comments.id, id))
}
