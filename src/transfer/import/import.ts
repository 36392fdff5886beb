import type { Actor } from '@/db/actor'
import type { Transaction } from '@/db/database'
import { insertList, updateMembership } from '@/lists/edit'
import { listsOf, lockLists } from '@/lists/queries'
import { updateList, updateUser } from '@/lists/versions'
import { newId } from '@/model/ids'
import { cleanLine, shorten } from '@/model/text'
import type { Stage, Summary } from '@/model/transfer/import'
import type { ParsedFile } from '@/model/transfer/parsed-file'
import type { Answers } from '@/model/transfer/questions'
import { changeIn } from '@/todos/change'
import { paced } from '../pace'
import { type Upload, withParsedFile } from './parse-upload'
import { planImport } from './plan'
import { insertImport } from './records'

/** Few enough to count without stalling the server, and enough that the counts are seldom written. */
const TODOS_AT_A_TIME = 2500

export type OnProgress = (saved: number, total: number) => void

export interface Imported {
  /** What undoes it. Null if it changed nothing. */
  id: string | null
  summary: Summary
}

export const filenameOf = ({ filename }: Upload): string => shorten(cleanLine(filename), 200)

export function previewImport(actor: Actor, upload: Upload, answers: Answers): Promise<Summary> {
  return withParsedFile(actor, upload, answers, async (parsed) => {
    const plan = await planImport(actor.db.read, actor, await listsOf(actor), parsed)
    return plan.summary
  })
}

export function importFile(
  actor: Actor,
  upload: Upload,
  answers: Answers,
  onProgress?: OnProgress,
): Promise<Imported> {
  const id = newId()
  return withParsedFile(actor, upload, answers, (parsed) =>
    actor.db.write(async (tx) => {
      const stage = await saveParsedFile(tx, actor, id, parsed, onProgress)
      const { summary } = stage
      if (summary.imported + summary.newLists === 0) return { id: null, summary }
      await insertImport(tx, actor, { id, filename: filenameOf(upload), stage }, null)
      return { id, summary }
    }),
  )
}

export async function saveParsedFile(
  tx: Transaction,
  actor: Actor,
  importId: string,
  parsed: ParsedFile,
  onProgress?: OnProgress,
): Promise<Extract<Stage, { name: 'done' }>> {
  const { user, now } = actor
  // Waiting for the lists' locks alone would miss a list that an import just before this one created.
  await tx.lock(`imports of ${user.id}`)
  const plan = await planImport(tx, actor, await lockLists(tx, user.id), parsed)
  const { summary, newLists, inboxSort, newTodos } = plan

  for await (const lists of paced(newLists, 20)) {
    for (const list of lists) await insertList(tx, user.id, { ...list, inbox: false }, now)
  }
  let saved = 0
  for await (const chunk of paced(newTodos, TODOS_AT_A_TIME)) {
    await changeIn(tx, actor, async (change) => {
      for (const newTodo of chunk) change.add({ ...plan.todoOf(newTodo), importId })
    })
    saved += chunk.length
    onProgress?.(saved, newTodos.length)
  }
  for (const { id, deletedAt } of newLists) if (deletedAt !== null) await updateList(tx, id, { deletedAt })
  if (inboxSort && saved + newLists.length > 0) {
    await updateMembership(tx, user.id, user.inboxId, { sort: inboxSort })
    await updateUser(tx, user.id)
  }

  const firstListId = summary.firstRows[0]?.todo.listId ?? null
  const newListIds = newLists.map(({ id }) => id)
  return { name: 'done', summary: { ...summary, firstRows: [] }, newListIds, firstListId }
}
