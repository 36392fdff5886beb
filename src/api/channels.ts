import type { output } from 'zod'
import { inEnglish } from '@/i18n/language'
import { type Channel, labelOf } from '@/model/channel'
import type { ApiChannel } from '@/model/schemas/channels'

/** Without its secrets. */
export function apiChannel(channel: Channel): output<typeof ApiChannel> {
  const { id, destination, state, lastResult, lastTriedAt, createdAt } = channel
  const { kind } = destination
  return {
    id,
    kind,
    state,
    url: 'url' in destination ? labelOf(destination) : undefined,
    address: kind === 'mail' ? destination.address : undefined,
    events: kind === 'webhook' ? destination.events : undefined,
    lastResult: lastResult && inEnglish(lastResult),
    lastTriedAt,
    createdAt,
  }
}
