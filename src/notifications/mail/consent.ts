import { eq } from 'drizzle-orm'
import type { Database } from '@/db/database'
import { msg } from '@/i18n/message'
import { updateUser } from '@/lists/versions'
import type { Channel } from '@/model/channel'
import { daysAfter } from '@/model/dates/instants'
import { NotFound } from '@/model/errors'
import { updateChannel } from '../channels/edit'
import { findChannel } from '../channels/queries'
import { channelIdIn } from './links'

// What the owner of an address can do by the links in a message, with no account.

const DAYS_TO_CONFIRM = 7

export async function channelToConfirm(db: Database, token: string, now: Date): Promise<Channel> {
  const id = await channelIdIn(db, 'confirm', token)
  const channel = id ? await findChannel(db.read, id) : undefined
  const isWaiting =
    channel?.state === 'unconfirmed' && channel.activeSince > daysAfter(now, -DAYS_TO_CONFIRM).toISOString()
  if (!channel || !(isWaiting || channel.state === 'on')) throw new NotFound(msg('mail.deadLink'))
  return channel
}

export async function confirmAddress(db: Database, token: string, now: Date): Promise<void> {
  const { id, userId, state } = await channelToConfirm(db, token, now)
  if (state === 'on') return
  await db.write(async (tx) => {
    await updateUser(tx, userId)
    await updateChannel(tx, id, { state: 'on', activeSince: now.toISOString(), lastResult: null })
  })
}

/** Undefined if it has been stopped already. */
export async function channelToStop(db: Database, token: string): Promise<Channel | undefined> {
  const id = await channelIdIn(db, 'stop', token)
  if (!id) throw new NotFound(msg('mail.deadLink'))
  return findChannel(db.read, id)
}

/** The channel is removed, so that only a new confirmation can start the mail again. */
export async function stopMail(db: Database, token: string): Promise<void> {
  const channel = await channelToStop(db, token)
  if (!channel) return
  await db.write(async (tx) => {
    await updateUser(tx, channel.userId)
    await tx.orm.delete(tx.tables.channels).where(eq(tx.tables.channels.id, channel.id))
  })
}
