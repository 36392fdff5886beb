import type { Language } from '@/i18n/language'
import { msg } from '@/i18n/message'
import { languageFor } from '@/languages'
import type { Destination } from '@/model/channel'
import { Invalid } from '@/model/errors'
import { buttonToken } from '../buttons'
import type { Delivery, Sender, SenderContext } from './sender'

const TOPIC = /^(.*\/)([\w-]{1,64})\/?$/
/** Together they keep a message within the 4,096 bytes that ntfy takes. */
const MAX_TITLE_BYTES = 500
const MAX_BODY_BYTES = 2200

export const ntfy: Sender<Extract<Destination, { kind: 'ntfy' }>> = {
  async check({ url, token }, { client }) {
    await client.check(url, 'url')
    if (!TOPIC.test(new URL(url).pathname)) throw new Invalid({ url: msg('refusals.channel.topic') })
    if (token && !/^[!-~]+$/.test(token)) throw new Invalid({ token: msg('refusals.channel.token') })
  },

  // JSON goes to the server's root. Unlike headers, it can hold any text.
  async send(delivery, { language: tag, title, body, path, todoId }, context) {
    const language = languageFor(tag)
    const { destination } = delivery.channel
    const click = delivery.origin + path
    const buttons = todoId ? await buttonsFor(todoId, language, delivery, context) : []
    const url = new URL(destination.url)
    const [, root = '/', topic] = TOPIC.exec(url.pathname) ?? []
    url.pathname = root
    const headers: Record<string, string> = { 'Content-Type': 'application/json' }
    if (destination.token) headers.Authorization = `Bearer ${destination.token}`
    const message = {
      topic,
      title: cut(title, MAX_TITLE_BYTES),
      // For an empty message, ntfy shows a word of its own.
      message: cut(body || title, MAX_BODY_BYTES),
      click,
      actions: [...buttons, { action: 'view', label: language.format(msg('ntfyButtons.open')), url: click }],
    }
    return context.client.post(url.href, { headers, body: JSON.stringify(message) })
  },
}

function buttonsFor(
  todoId: string,
  language: Language,
  { channel, origin }: Delivery,
  { db, clock }: SenderContext,
): Promise<object[]> {
  const buttons = (['complete', 'snooze'] as const).map(async (action) => {
    const token = await buttonToken(db, { action, channelId: channel.id, todoId }, clock())
    const url = `${origin}/buttons/${token}`
    return {
      action: 'http',
      method: 'POST',
      label: language.format(msg(`ntfyButtons.${action}`)),
      url,
      clear: true,
    }
  })
  return Promise.all(buttons)
}

function cut(text: string, bytes: number): string {
  const { read } = new TextEncoder().encodeInto(text, new Uint8Array(bytes))
  return read < text.length ? `${text.slice(0, read)}…` : text
}
