import { Invalid } from '@/model/errors'
import { newId } from '@/model/ids'
import type { OfflineChange } from '@/model/offline/change'
import type { Account } from '@/model/offline/copy'
import { withChange } from '@/model/offline/foresee'
import { discard, enqueue } from '@/model/offline/queue'
import { defaultsFor, viewAt } from '@/model/view'
import { wallClock } from '@/model/zones'
import { href } from '@/routing/href'
import { absorb, loadLocal, passing, unsentOf } from './device'
import { answerChanged, answerInvalid, needsServer } from './local-changes'
import { reach, reachPatiently } from './network'
import { pathOf } from './reading'
import { read, updateQueue } from './store'
import { sync } from './sync'

const QUEUEABLE = /^\/todos(?:\/([\da-f-]{36})\/(rename|complete|reopen|delete|restore))?$/

export async function answerWrite(event: FetchEvent): Promise<Response> {
  const { request } = event
  const [isQueueable, todoId, verb] = QUEUEABLE.exec(new URL(request.url).pathname) ?? []
  const account = isQueueable ? await read('account').catch(() => undefined) : undefined
  const unsent = account && (await unsentOf(account).catch(() => undefined))
  const pageUser = request.headers.get('Tickbox-User') ?? account?.user.id
  if (!account || !unsent || pageUser !== account.user.id)
    return (await reachPatiently(request)) ?? needsServer(request)

  const form = new URLSearchParams(await request.clone().text())
  const from = pathOf(request.headers.get('HX-Current-URL') ?? form.get('from')) ?? href('/')
  const change = changeOf(account, form, from, todoId, verb)
  // Behind a queue, a change must wait its turn even if the server is back.
  const answer = unsent.length === 0 ? await passOn(event, change) : undefined
  return answer ?? keep(change, from).finally(() => passing.delete(change.id))
}

/** It is stored while it is on its way, so that it is not lost if the worker is stopped before the answer. */
async function passOn(event: FetchEvent, change: OfflineChange): Promise<Response | undefined> {
  passing.add(change.id)
  const stored = updateQueue(change.userId, (queue) => enqueue(queue, change)).catch(() => {})
  const headers = new Headers(event.request.headers)
  headers.set('Change-Id', change.id)
  const answer = await reach((signal) => fetch(event.request, { headers, signal, mode: 'same-origin' }))
  if (!answer?.headers.has('X-Request-Id')) return stored.then(() => undefined)

  const settle = async (): Promise<void> => {
    await stored
    if (answer.ok) await absorb(change)
    await updateQueue(change.userId, (queue) => discard(queue, change.id))
    passing.delete(change.id)
  }
  event.waitUntil(settle().then(sync))
  return answer
}

function changeOf(
  { user }: Account,
  form: URLSearchParams,
  from: string,
  todoId?: string,
  verb?: string,
): OfflineChange {
  const at = form.get('typedAt') || new Date().toISOString()
  const common = {
    id: newId(),
    userId: user.id,
    at,
    todoId: todoId ?? (form.get('id') || newId()),
    text: form.get('title') ?? '',
  }
  if (verb === 'rename') return { ...common, kind: verb, from: form.get('base') ?? undefined }
  if (verb === 'complete' || verb === 'reopen' || verb === 'delete' || verb === 'restore')
    return { ...common, kind: verb }

  const [listId, parentId] = [form.get('listId'), form.get('parentId')]
  const implied = defaultsFor(
    viewAt(from, user.inboxId),
    user.id,
    wallClock(new Date(at), user.timeZone).date,
  )
  const defaults = parentId ? { parentId } : { ...implied, ...(listId && { listId }) }
  return { ...common, kind: 'add', keep: form.getAll('keep'), defaults }
}

/** Queues a change, and answers as the server would have. */
async function keep(typed: OfflineChange, from: string): Promise<Response> {
  const before = await loadLocal()
  const seen = before?.copy.todos.find(({ id }) => id === typed.todoId)
  const change =
    typed.kind === 'add' || typed.kind === 'rename' ? typed : { ...typed, text: seen?.title ?? '' }
  try {
    if (before) withChange(before.copy, change)
  } catch (error) {
    await updateQueue(change.userId, (queue) => discard(queue, change.id))
    if (error instanceof Invalid) return answerInvalid(error, change, from, seen)
    throw error
  }
  await updateQueue(change.userId, (queue) => enqueue(discard(queue, change.id), change))
  passing.delete(change.id)
  return answerChanged(await loadLocal(), change, from)
}
