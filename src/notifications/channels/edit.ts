import { eq } from 'drizzle-orm'
import type { Actor } from '@/db/actor'
import type { Tables, Transaction } from '@/db/database'
import { msg } from '@/i18n/message'
import { languageFor } from '@/languages'
import { updateUser } from '@/lists/versions'
import type { Channel, Destination } from '@/model/channel'
import { Conflict } from '@/model/errors'
import { newId } from '@/model/ids'
import { LIMITS } from '@/model/limits'
import type { NewChannel } from '@/model/schemas/channels'
import type { Courier } from '../delivery/courier'
import { recordResult } from '../delivery/record'
import { countConfirmation } from '../mail/confirmations'
import { takeOverEndpoint } from '../push/devices'
import { loadSender } from '../senders/load'
import type { Outcome } from '../senders/sender'
import { newWebhookSecret, webhook } from '../senders/webhook'
import { channelsOf, getChannel } from './queries'

interface Source {
  origin: string
  /** The sign-in or token that is asking. A push channel ends with it. */
  credentialId?: string | null
}

/** Adding a device, topic or mail address again renews its channel, so that nothing comes twice. */
export async function addChannel(
  actor: Actor,
  courier: Courier,
  wanted: NewChannel,
  { origin, credentialId = null }: Source,
): Promise<Channel> {
  const destination = wanted.kind === 'webhook' ? { ...wanted, secret: newWebhookSecret() } : wanted
  const context = await courier.context()
  const sender = destination.kind === 'webhook' ? undefined : await loadSender(destination.kind)
  if (destination.kind === 'webhook') await webhook.check(destination, context)
  else await sender?.check(destination, context)

  const now = actor.now.toISOString()
  const channel = await changeChannels(actor, async (tx) => {
    const channels = await channelsOf(tx, actor.user.id)
    const same = channels.find((other) => isSame(other.destination, destination))
    if (wanted.kind === 'push') await takeOverEndpoint(tx, actor.user.id, wanted.subscription.endpoint)
    if (wanted.kind === 'mail' && same?.state !== 'on')
      await countConfirmation(tx, actor.user.id, wanted.address, actor.now)
    const id = same?.id ?? newId()
    const fields = {
      destination: JSON.stringify(destination),
      credentialId: destination.kind === 'push' ? credentialId : null,
      origin,
    }
    const fresh = { state: sender?.askToConfirm ? 'unconfirmed' : 'on', activeSince: now } as const
    if (same) {
      await updateChannel(tx, id, same.state === 'on' ? fields : { ...fields, ...fresh, lastResult: null })
    } else {
      checkRoom(channels)
      const row = { id, userId: actor.user.id, kind: destination.kind, createdAt: now }
      await tx.orm.insert(tx.tables.channels).values({ ...row, ...fields, ...fresh })
    }
    return getChannel(tx, actor.user.id, id)
  })
  if (channel.state !== 'unconfirmed' || !sender?.askToConfirm) return channel
  return noteOutcome(
    actor,
    channel,
    await sender.askToConfirm(channel, languageFor(actor.user.language), context),
  )
}

export function removeChannel(actor: Actor, id: string): Promise<Channel> {
  return changeChannels(actor, async (tx) => {
    const channel = await getChannel(tx, actor.user.id, id)
    await tx.orm.delete(tx.tables.channels).where(eq(tx.tables.channels.id, id))
    return channel
  })
}

/** It is sent nothing from the time that it was off. */
export function switchChannelOn(actor: Actor, id: string): Promise<Channel> {
  return changeChannels(actor, async (tx) => {
    const { state } = await getChannel(tx, actor.user.id, id)
    if (state === 'unconfirmed') throw new Conflict(msg('refusals.channel.unconfirmed'))
    if (state === 'off') await updateChannel(tx, id, { state: 'on', activeSince: actor.now.toISOString() })
    return getChannel(tx, actor.user.id, id)
  })
}

/** Tries once, and waits for the outcome. A channel that is off comes on again if the test arrives. */
export async function testChannel(actor: Actor, courier: Courier, id: string): Promise<Outcome> {
  const channel = await getChannel(actor.db.read, actor.user.id, id)
  if (channel.state === 'unconfirmed') throw new Conflict(msg('refusals.channel.unconfirmed'))
  const outcome = await courier.test(channel)
  await noteOutcome(actor, channel, outcome)
  if (channel.state === 'off' && outcome.status === 'delivered') await switchChannelOn(actor, id)
  return outcome
}

export async function updateChannel(
  { orm, tables: { channels } }: Transaction,
  id: string,
  changes: Partial<Tables['channels']['$inferInsert']>,
): Promise<void> {
  await orm.update(channels).set(changes).where(eq(channels.id, id))
}

function noteOutcome(actor: Actor, channel: Channel, outcome: Outcome): Promise<Channel> {
  return changeChannels(actor, async (tx) => {
    await recordResult(tx, channel, outcome, actor.now)
    return getChannel(tx, actor.user.id, channel.id)
  })
}

/** The user's row is written first, which makes their changes take turns, and tells every process. */
function changeChannels({ db, user }: Actor, work: (tx: Transaction) => Promise<Channel>): Promise<Channel> {
  return db.write(async (tx) => {
    await updateUser(tx, user.id)
    return work(tx)
  })
}

function checkRoom(channels: Channel[]): void {
  if (channels.length < LIMITS.channels) return
  throw new Conflict(msg('refusals.limit.channels', { count: LIMITS.channels }))
}

/** Two webhooks may share an address, each with its own events and secret. */
function isSame(a: Destination, b: Destination): boolean {
  if (a.kind === 'push' && b.kind === 'push') return a.subscription.endpoint === b.subscription.endpoint
  if (a.kind === 'mail' && b.kind === 'mail') return a.address.toLowerCase() === b.address.toLowerCase()
  return a.kind === 'ntfy' && b.kind === 'ntfy' && a.url === b.url
}
