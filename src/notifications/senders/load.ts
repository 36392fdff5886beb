import type { ChannelKind } from '@/model/channel'
import type { Sender } from './sender'

type ForPeople = Exclude<ChannelKind, 'webhook'>

/** The senders of words. Each is loaded at its first use, with its libraries. */
const SENDERS: Record<ForPeople, () => Promise<Sender>> = {
  push: async () => (await import('./push')).push,
  ntfy: async () => (await import('./ntfy')).ntfy,
  mail: async () => (await import('./mail')).mail,
}

export const loadSender = (kind: ForPeople): Promise<Sender> => SENDERS[kind]()
