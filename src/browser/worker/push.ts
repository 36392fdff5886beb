import { href } from '@/http/routing/href'
import type { PushMessage } from '@/model/push'
import { worker } from './scope'
import { postAs } from './writing'

/** Safari shows a message unaided. Given `navigate`, a browser would follow it and never report the click. */
export function showPush({ notification: { title, body, tag, data, actions } }: PushMessage): Promise<void> {
  const buttons = actions.map(({ action, title }) => ({ action, title }))
  const options = { body, tag, data, actions: buttons }
  return worker.registration.showNotification(title, options)
}

/** A button posts as the todo's page would, so Complete is queued when offline. If it fails, the todo opens. */
export async function answerClick(event: NotificationEvent): Promise<void> {
  const { action, notification } = event
  const { path, userId }: PushMessage['notification']['data'] = notification.data
  notification.close()
  if (action) {
    const answer = await postAs(userId, event, action)
    if (answer.ok) return
  }
  await worker.clients.openWindow(path)
}

/** Where the browser leaves either one out, the page renews the subscription when it next opens. */
export function renewPush({
  oldSubscription,
  newSubscription,
}: PushSubscriptionChangeEvent): Promise<unknown> {
  const body = JSON.stringify({ replaces: oldSubscription?.endpoint, subscription: newSubscription })
  return fetch(href('/api/push/renew'), { method: 'POST', body })
}
