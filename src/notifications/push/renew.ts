import { isDeepStrictEqual } from 'node:util'
import type { Actor } from '@/db/actor'
import { msg } from '@/i18n/message'
import { updateUser } from '@/lists/versions'
import type { Channel, PushAddress } from '@/model/channel'
import { NotFound } from '@/model/errors'
import { updateChannel } from '../channels/edit'
import { listChannels } from '../channels/queries'
import { loadSender } from '../senders/load'
import type { SenderContext } from '../senders/sender'
import { takeOverEndpoint } from './devices'

interface Renewal {
  /** The endpoint that the device sent last. */
  replaces: string
  subscription: PushAddress
  credentialId: string | null
}

/** Brings a device's channel up to date. It never adds one, so a channel that was removed stays removed. */
export async function renewSubscription(
  actor: Actor,
  context: SenderContext,
  renewal: Renewal,
): Promise<void> {
  const { replaces, subscription, credentialId } = renewal
  const channels = await listChannels(actor)
  const at = (endpoint: string): Channel | undefined =>
    channels.find(
      ({ destination }) => destination.kind === 'push' && destination.subscription.endpoint === endpoint,
    )
  const channel = at(subscription.endpoint) ?? at(replaces)
  const destination = { kind: 'push', subscription } as const
  const isSame = isDeepStrictEqual(channel?.destination, destination)
  if (!channel || (isSame && channel.state === 'off')) throw new NotFound(msg('refusals.channel.notFound'))
  if (isSame && channel.credentialId === credentialId) return

  await (await loadSender('push')).check(destination, context)
  const revived = { state: 'on', activeSince: actor.now.toISOString(), lastResult: null } as const
  await actor.db.write(async (tx) => {
    await updateUser(tx, actor.user.id)
    await takeOverEndpoint(tx, actor.user.id, subscription.endpoint)
    const changes = { destination: JSON.stringify(destination), credentialId }
    await updateChannel(tx, channel.id, channel.state === 'on' ? changes : { ...changes, ...revived })
  })
}
