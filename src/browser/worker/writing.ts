import { href } from '@/http/routing/href'
import { wallClock } from '@/model/dates/zones'
import { Invalid } from '@/model/errors'
import { newId } from '@/model/ids'
import { type OfflineChange, type Queueable, queueableAt } from '@/model/offline/change'
import type { Account } from '@/model/offline/copy'
import { withChange } from '@/model/offline/optimistic'
import { discard, enqueue } from '@/model/offline/queue'
import { defaultsFor, viewAt } from '@/model/view'
import { applyToCopy, inFlight, loadLocal, unsentOf } from './device'
import { answerChanged, answerInvalid, needsServer } from './local-changes'
import { isOurs, reach, reachPatiently } from './network'
import { pathOf } from './reading'
import { read, updateQueue } from './store'
import { sync } from './sync'

interface PendingWrite {
  account: Account
  change: OfflineChange
  /** The page that it was made on. */
  from: string
  stored: Promise<unknown>
}

/** Runs jobs one at a time, in the order they were given. */
function mutex(): <Value>(job: () => Promise<Value>) => Promise<Value> {
  let last: Promise<unknown> = Promise.resolve()
  return (job) => {
    const result = last.then(job)
    last = result.catch(() => {})
    return result
  }
}

// Two locks, so that a change is stored at once even while an earlier one waits for the server.
const storeInTurn = mutex()
const answerInTurn = mutex()

export async function answerWrite(event: FetchEvent): Promise<Response> {
  const { request } = event
  const write = await storeInTurn(() => storeWrite(request)).catch(() => undefined)
  if (!write) return sendOnly(request)

  const answer = answerInTurn(async () => {
    const unsent = await unsentOf(write.account).catch(() => undefined)
    // The queue cannot be read, as when a newer release wrote it, so only the server can take the change.
    if (!unsent) return sendOnly(request).finally(() => inFlight.delete(write.change.id))
    // Behind a queue, a change must wait its turn even if the server is back.
    const forwarded = unsent.length === 0 ? await forward(event, write) : undefined
    return forwarded ?? answerOffline(write).finally(() => inFlight.delete(write.change.id))
  })
  event.waitUntil(answer)
  return answer
}

/** For a write that cannot be queued. */
async function sendOnly(request: Request): Promise<Response> {
  return (await reachPatiently(request)) ?? needsServer(request)
}

/** Stores a change at once, so that it is not lost if its page closes or the worker is stopped. */
async function storeWrite(request: Request): Promise<PendingWrite | undefined> {
  const queueable = queueableAt(pathOf(request.url) ?? '')
  const account = queueable && (await read('account'))
  if (!queueable || !account || (request.headers.get('Tickbox-User') ?? account.user.id) !== account.user.id)
    return undefined

  const form = new URLSearchParams(await request.clone().text())
  const from = pathOf(request.headers.get('HX-Current-URL') ?? form.get('from')) ?? href('/')
  const change = changeOf(account, form, from, queueable)
  inFlight.add(change.id)
  return {
    account,
    change,
    from,
    stored: updateQueue(change.userId, (queue) => enqueue(queue, change)).catch(() => {}),
  }
}

async function forward(event: FetchEvent, { change, stored }: PendingWrite): Promise<Response | undefined> {
  const headers = new Headers(event.request.headers)
  headers.set('Change-Id', change.id)
  const answer = await reach((signal) => fetch(event.request, { headers, signal, mode: 'same-origin' }))
  if (!isOurs(answer)) return undefined

  const settle = async (): Promise<void> => {
    await stored
    if (answer.ok) await applyToCopy(change)
    await updateQueue(change.userId, (queue) => discard(queue, change.id))
    inFlight.delete(change.id)
  }
  event.waitUntil(settle().then(sync))
  return answer
}

function changeOf(
  { user }: Account,
  form: URLSearchParams,
  from: string,
  { todoId, verb, undoes }: Queueable,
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
  if (verb === 'complete' || verb === 'delete') return { ...common, kind: verb }
  if (verb === 'reopen' || verb === 'restore') return { ...common, kind: verb, undoes }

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
async function answerOffline({ change: typed, from }: PendingWrite): Promise<Response> {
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
  await updateQueue(change.userId, (queue) => enqueue(queue, change))
  inFlight.delete(change.id)
  return answerChanged(await loadLocal(), change, from)
}
