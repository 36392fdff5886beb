import * as z from 'zod'
import { msg } from '@/i18n/message'
import { Invalid } from '../errors'
import { WEBHOOK_EVENTS } from '../notification'
import { NewChannel } from './channels'
import { several } from './fields'
import { parse } from './parse'

const text = z.string().default('')

/** Settings' forms for a new channel. Values stay as they were typed, so that a refused form can show them again. */
export const ChannelForm = z.object({
  kind: z.enum(['ntfy', 'mail', 'webhook']),
  topic: text,
  token: text,
  address: text,
  url: text,
  events: several(z.enum(WEBHOOK_EVENTS)),
})
export type ChannelForm = z.output<typeof ChannelForm>

export function channelOf({ kind, topic, token, address, url, events }: ChannelForm): NewChannel {
  if (kind === 'ntfy') return parse(NewChannel, { kind, url: topic, token: token.trim() || undefined })
  if (kind === 'mail') return parse(NewChannel, { kind, address })
  if (events.length === 0) throw new Invalid({ events: msg('notifications.needsEvent') })
  return parse(NewChannel, { kind, url, events })
}
