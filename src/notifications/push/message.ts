import { msg } from '@/i18n/message'
import { languageFor } from '@/languages'
import type { Content } from '@/model/notification'
import type { PushMessage } from '@/model/push'
import type { Delivery } from '../senders/sender'

/** The message as JSON of at most `maxBytes`. Its body is shortened first, and then its title. */
export function pushMessage(delivery: Delivery, content: Content, maxBytes: number): string {
  const message = whole(delivery, content)
  const { notification } = message
  const excess = (): number => Buffer.byteLength(JSON.stringify(message)) - maxBytes
  for (const part of ['body', 'title'] as const) {
    while (excess() > 0 && notification[part].length > 1) notification[part] = shortened(notification[part])
  }
  return JSON.stringify(message)
}

function whole({ id, origin, channel }: Delivery, content: Content): PushMessage {
  const { title, body, path, todoId } = content
  const language = languageFor(content.language)
  const navigate = origin + path
  // Complete is a page's post, which the service worker can queue.
  const actions = [
    { action: `/todos/${todoId}/complete`, title: language.format(msg('push.complete')), navigate },
    { action: `/api/todos/${todoId}/snooze`, title: language.format(msg('push.snooze')), navigate },
  ]
  const data = { path, userId: channel.userId }
  return {
    web_push: 8030,
    notification: { title, body, navigate, tag: id, data, actions: todoId ? actions : [] },
  }
}

function shortened(text: string): string {
  const characters = [...text]
  return `${characters.slice(0, Math.floor((characters.length - 1) * 0.9)).join('')}…`
}
