import type { Actor } from '@/db/actor'
import { isServable } from '@/ical/write-vtodo'
import { canEdit } from '@/model/list'
import type { Todo } from '@/model/todo/todo'
import { listOf } from '@/model/viewer'
import { type Change, change } from '@/todos/change'
import { relocate } from '@/todos/move'
import { restore } from '@/todos/trash'
import { addUploaded, applyUpload } from './apply'
import { type Conditions, checkConditions } from './conditions'
import { adoptWaiting, markCarried, placeBelow, wasCarried } from './family'
import { type Address, storedOf, todoAt, todosWithUid, twinSuccessor, uidConflict } from './lookup'
import { giveName } from './names'
import { etagOf } from './queries'
import { type Stored, store } from './stored'
import { parentUidOf, textOf } from './texts'
import { readUpload, type Upload } from './upload'

export interface PutResult {
  isNew: boolean
  /** Only if the upload will be served byte for byte. Without one, a client knows to fetch it again. */
  etag: string | null
}

export async function putResource(
  actor: Actor,
  address: Address,
  text: string,
  conditions: Conditions,
): Promise<PutResult> {
  const upload = readUpload(text, address.name, actor.user.timeZone, conditions.ifMatch !== undefined)
  const { result } = await change(actor, async (change) => {
    const todo = await todoAt(change, address)
    // A subtask that went along with its parent is new here to the client, which is still moving it.
    const isNew = !todo || (conditions.ifNoneMatch === '*' && (await wasCarried(change, todo)))
    checkConditions(conditions, isNew ? undefined : etagOf(todo))
    const etag = todo ? await replace(change, todo, address, upload) : await arrive(change, address, upload)
    return { isNew, etag }
  })
  return result
}

async function replace(change: Change, todo: Todo, address: Address, upload: Upload): Promise<string | null> {
  const stored = await storedOf(change, todo)
  if (stored.uid !== upload.uid) throw await uidConflict(change, address.calendar, todo)
  const served = await servedText(change, todo, stored)
  const isRepeated = upload.text === stored.text && stored.version === todo.version && !upload.isInformed
  if (upload.text !== served && !isRepeated)
    return keep(change, await applyUpload(change, todo, upload, { served, stored }), upload, stored)

  if (stored.carriedVersion !== null) await store(change.tx, { ...stored, carriedVersion: null })
  return upload.text === served ? etagOf(todo) : null
}

/** At a free address, an upload is a todo that has moved, one that is back from the trash, or a new one. */
async function arrive(change: Change, { calendar, name }: Address, upload: Upload): Promise<string | null> {
  const known = await knownTodo(change, { calendar, name }, upload)
  if (!known) {
    const added = await addUploaded(change, calendar.id, upload)
    await giveName(change.tx, added, name, { isNew: true })
    return keep(change, added, upload)
  }

  const stored = await storedOf(change, known)
  const served = await servedText(change, known, stored)
  const moved = await relocate(change, await restore(change, known), { listId: calendar.id })
  // Its place is the one that the client knows, and not the end of the list.
  const placed = await placeBelow(change, change.set(moved, { order: known.order }), upload.parentUid)
  const todo = await applyUpload(change, placed, upload, { served, stored })
  await markCarried(change, todo)
  await giveName(change.tx, todo, name)
  return keep(change, todo, upload, stored)
}

async function knownTodo(change: Change, { calendar }: Address, upload: Upload): Promise<Todo | undefined> {
  const todos = (await todosWithUid(change, upload.uid)).filter(({ listId }) =>
    canEdit(listOf(change, listId)),
  )
  const here = todos.filter(({ listId }) => listId === calendar.id)
  const holder = here.find(({ deletedAt }) => deletedAt === null)
  if (holder && !(await wasCarried(change, holder))) throw await uidConflict(change, calendar, holder)
  const elsewhere = todos.find(({ deletedAt }) => deletedAt === null)
  return holder ?? elsewhere ?? here[0] ?? todos[0] ?? twinSuccessor(change, calendar.id, upload.fields)
}

const servedText = async ({ tx }: Change, todo: Todo, stored: Stored): Promise<string> =>
  textOf(todo, stored, await parentUidOf(tx, todo, stored))

/** Stores the upload as the text of the todo's new version, and returns that version's ETag if it is served as it is. */
async function keep(change: Change, edited: Todo, upload: Upload, earlier?: Stored): Promise<string | null> {
  const { uid, text, parentUid } = upload
  await adoptWaiting(change, edited, uid)
  const todo = change.set(edited, { uploads: edited.uploads + 1 })
  const { id: todoId, version, parentId } = todo
  const fits = (timeZone: string): boolean => isServable(todo, { uid, parentUid, timeZone, stored: text })
  // Times that a member in another zone wrote, and this one left alone, still agree with the todo in that zone.
  const own = change.actor.user.timeZone
  const fitting = [...new Set([own, earlier?.timeZone ?? own])].find(fits)
  const [timeZone, verbatim] = [fitting ?? own, fitting !== undefined]
  const stored = { todoId, uid, text, timeZone, version, verbatim, parentUid, parentId, carriedVersion: null }
  // First, since a successor inherits it.
  change.afterSave.unshift(() => store(change.tx, stored))
  return verbatim ? etagOf(todo) : null
}
