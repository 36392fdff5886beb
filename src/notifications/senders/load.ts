import { msg } from '@/i18n/message'
import type { ChannelKind } from '@/model/channel'
import { Invalid } from '@/model/errors'
import type { Sender } from './sender'

type ForPeople = Exclude<ChannelKind, 'webhook'>

/** The senders of words. Each is loaded at its first use, with its libraries. */
const SENDERS: Partial<Record<ForPeople, () => Promise<Sender>>> = {
  ntfy: async () => (await import('./ntfy')).ntfy,
}

export function loadSender(kind: ForPeople): Promise<Sender> {
  const load = SENDERS[kind]
  if (!load) throw new Invalid({ kind: msg('validation.invalid', { field: 'kind' }) })
  return load()
}
