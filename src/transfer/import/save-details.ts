import type { Actor } from '@/db/actor'
import type { Transaction } from '@/db/database'
import { inChunks } from '@/db/insert'
import { msg } from '@/i18n/message'
import { lockLists } from '@/lists/queries'
import { updateList, updateUser } from '@/lists/versions'
import { usernameKey } from '@/model/account'
import { Conflict } from '@/model/errors'
import { newId } from '@/model/ids'
import { canEdit } from '@/model/list'
import type { ParsedComment } from '@/model/transfer/parsed-file'
import type { User } from '@/model/user'
import type { ExistingSearch } from '../existing-searches'
import type { NewSection } from './new-sections'
import type { Row } from './plan'

const ROWS_AT_A_TIME = 100

export async function insertSections({ db, user, now }: Actor, sections: NewSection[]): Promise<void> {
  for (const chunk of inChunks(sections, ROWS_AT_A_TIME)) {
    await db.write(async (tx) => {
      const editableIds = new Set((await lockLists(tx, user.id)).filter(canEdit).map(({ id }) => id))
      for (const listId of new Set(chunk.map((section) => section.listId))) {
        if (!editableIds.has(listId)) throw new Conflict(msg('import.failures.listGone'))
        await updateList(tx, listId)
      }
      const rows = chunk.map((section) => ({ ...section, createdAt: now.toISOString() }))
      await tx.orm.insert(tx.tables.sections).values(rows)
    })
  }
}

export async function insertComments(tx: Transaction, { user, now }: Actor, slice: Row[]): Promise<void> {
  const rows = slice.flatMap(({ todo, comments }) =>
    comments.map((comment) => ({
      id: newId(),
      todoId: todo.id,
      ...(isBy(user, comment) ? { userId: user.id, author: null } : { userId: null, author: comment.author }),
      text: comment.text,
      createdAt: comment.createdAt ?? now.toISOString(),
      editedAt: comment.editedAt,
    })),
  )
  for (const chunk of inChunks(rows, ROWS_AT_A_TIME)) await tx.orm.insert(tx.tables.comments).values(chunk)
}

/**
 * Anyone can write a file, so a comment never becomes another user's. It is the importer's own if they made the
 * file: under the same name, or before they had one.
 */
function isBy({ username }: User, { mine, author }: ParsedComment): boolean {
  if (!mine) return false
  return author === null || (username !== null && usernameKey(author) === usernameKey(username))
}

export async function insertSearches(
  tx: Transaction,
  { user }: Actor,
  searches: ExistingSearch[],
): Promise<void> {
  if (searches.length === 0) return
  await tx.orm
    .insert(tx.tables.savedSearches)
    .values(searches.map((search) => ({ ...search, userId: user.id })))
  await updateUser(tx, user.id)
}
