import { inEnglish } from '@/i18n/language'
import { msg } from '@/i18n/message'
import type { Todo } from '@/model/todo/todo'
import type { Metrics } from '@/operations/metrics'
import { prepare, prepareEvent } from '../prepare'
import { loadSender } from '../senders/load'
import type { Delivery, Outcome, SenderContext } from '../senders/sender'
import { webhook } from '../senders/webhook'

export interface CourierServices extends Omit<SenderContext, 'client'> {
  metrics: Metrics | undefined
  /** A webhook shows a todo as the API does. */
  apiTodo(todo: Todo, origin: string): object
}

/** One try, counted and logged. Undefined if the notification is no longer true. */
export async function attempt(
  delivery: Omit<Delivery, 'origin'>,
  services: CourierServices,
  context: SenderContext,
): Promise<Outcome | undefined> {
  const { config, log, metrics } = services
  const { id, destination, origin } = delivery.channel
  const names = { channel: id, kind: destination.kind, delivery: delivery.id }
  const started = performance.now()
  const outcome = await send({ ...delivery, origin: config.publicUrl ?? origin }, services, context).catch(
    (error): Outcome => {
      log.error({ ...names, error }, 'sending failed')
      return { status: 'retry', result: msg('channelResults.broken') }
    },
  )
  const seconds = (performance.now() - started) / 1000
  metrics?.countDelivery({ kind: destination.kind, outcome: outcome?.status ?? 'dropped' }, seconds)
  if (outcome && outcome.status !== 'delivered') {
    log.warn({ ...names, outcome: outcome.status, reason: inEnglish(outcome.result) }, 'not delivered')
  }
  return outcome
}

async function send(
  delivery: Delivery,
  { apiTodo }: CourierServices,
  context: SenderContext,
): Promise<Outcome | undefined> {
  const { channel, notification } = delivery
  const { destination, userId } = channel
  const { db, clock } = context
  if (destination.kind !== 'webhook') {
    const content = await prepare(db, userId, notification, clock())
    return content && (await loadSender(destination.kind)).send(delivery, content, context)
  }

  const toWebhook = { ...delivery, channel: { ...channel, destination } }
  if (notification.type === 'test') {
    return webhook.send(toWebhook, { type: 'test', timestamp: delivery.createdAt, data: {} }, context)
  }
  const event = await prepareEvent(db, userId, notification)
  if (!event) return undefined
  const { type, timestamp, todo, comment } = event
  const data = { todo: apiTodo(todo, delivery.origin), comment }
  return webhook.send(toWebhook, { type, timestamp, data }, context)
}
