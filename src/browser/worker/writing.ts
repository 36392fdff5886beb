import { href } from '@/http/routing/href'
import { wallClock } from '@/model/dates/zones'
import { Invalid } from '@/model/errors'
import { newId } from '@/model/ids'
import { type OfflineChange, type Queueable, queueableAt } from '@/model/offline/change'
import type { Account } from '@/model/offline/copy'
import { withChange } from '@/model/offline/optimistic'
import { discard, enqueue } from '@/model/offline/queue'
import { defaultsFor, viewAt } from '@/model/view'
import { absorb, loadLocal, passing, unsentOf } from './device'
import { answerChanged, answerInvalid, needsServer } from './local-changes'
import { isOurs, reach, reachPatiently } from './network'
import { pathOf } from './reading'
import { read, updateQueue } from './store'
import { sync } from './sync'

interface Taken {
  account: Account
  change: OfflineChange
  /** The page that it was made on. */
  from: string
  stored: Promise<unknown>
}

/** Runs jobs one at a time, in the order they were given. */
function line(): <Value>(job: () => Promise<Value>) => Promise<Value> {
  let last: Promise<unknown> = Promise.resolve()
  return (job) => {
    const result = last.then(job)
    last = result.catch(() => {})
    return result
  }
}

const [arriving, leaving] = [line(), line()]

export async function answerWrite(event: FetchEvent): Promise<Response> {
  const { request } = event
  const taken = await arriving(() => take(request)).catch(() => undefined)
  if (!taken) return (await reachPatiently(request)) ?? needsServer(request)

  const answer = leaving(async () => {
    // Behind a queue, a change must wait its turn even if the server is back.
    const passed = (await unsentOf(taken.account)).length === 0 ? await passOn(event, taken) : undefined
    return passed ?? keep(taken).finally(() => passing.delete(taken.change.id))
  })
  event.waitUntil(answer)
  return answer
}

/** Stores a change at once, so that it is not lost if its page closes or the worker is stopped. */
async function take(request: Request): Promise<Taken | undefined> {
  const queueable = queueableAt(pathOf(request.url) ?? '')
  const account = queueable && (await read('account'))
  if (!queueable || !account || (request.headers.get('Tickbox-User') ?? account.user.id) !== account.user.id)
    return undefined
  // This throws if the queue is one that only a newer release can read.
  await unsentOf(account)

  const form = new URLSearchParams(await request.clone().text())
  const from = pathOf(request.headers.get('HX-Current-URL') ?? form.get('from')) ?? href('/')
  const change = changeOf(account, form, from, queueable)
  passing.add(change.id)
  return {
    account,
    change,
    from,
    stored: updateQueue(change.userId, (queue) => enqueue(queue, change)).catch(() => {}),
  }
}

async function passOn(event: FetchEvent, { change, stored }: Taken): Promise<Response | undefined> {
  const headers = new Headers(event.request.headers)
  headers.set('Change-Id', change.id)
  const answer = await reach((signal) => fetch(event.request, { headers, signal, mode: 'same-origin' }))
  if (!isOurs(answer)) return undefined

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
async function keep({ change: typed, from }: Taken): Promise<Response> {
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
  passing.delete(change.id)
  return answerChanged(await loadLocal(), change, from)
}
