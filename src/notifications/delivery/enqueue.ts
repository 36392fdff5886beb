import type { Transaction } from '@/db/database'
import { inserter } from '@/db/insert'
import type { Destination } from '@/model/channel'
import { newId } from '@/model/ids'
import type { Notification } from '@/model/notification'
import { channelsOf } from '../channels/queries'

const insertDeliveries = inserter('deliveries')

/** Stores a delivery for each of the user's channels that wants the notification, and was on at `at`. */
export async function enqueue(
  tx: Transaction,
  userId: string,
  notification: Notification,
  { at, now }: { at: Date | string; now: Date },
): Promise<void> {
  const moment = new Date(at).toISOString()
  const times = { dueAt: now.toISOString(), createdAt: now.toISOString() }
  const rows = (await channelsOf(tx, userId))
    .filter(({ state, activeSince }) => state === 'on' && activeSince <= moment)
    .flatMap(({ id: channelId, destination, activeSince }) =>
      wantedBy(destination, notification, activeSince).map((wanted) => ({
        id: newId(),
        channelId,
        notification: JSON.stringify(wanted),
        attempts: 0,
        ...times,
      })),
    )
  await insertDeliveries(tx, rows)
}

/** People get reminders together, and a webhook gets each by itself. */
function wantedBy(destination: Destination, notification: Notification, since: string): Notification[] {
  if (notification.type === 'reminders') {
    const due = notification.due.filter(({ at }) => at >= since)
    if (destination.kind !== 'webhook') return due.length > 0 ? [{ ...notification, due }] : []
    return destination.events.includes('reminder') ? due.map((one) => ({ ...notification, due: [one] })) : []
  }
  if (destination.kind !== 'webhook') return notification.type === 'change' ? [] : [notification]
  return notification.type === 'change' && destination.events.includes(notification.event)
    ? [notification]
    : []
}
