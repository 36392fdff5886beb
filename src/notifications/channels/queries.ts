import { and, eq } from 'drizzle-orm'
import type { Actor } from '@/db/actor'
import type { Reader, Tables } from '@/db/database'
import { param, statement } from '@/db/statement'
import { msg } from '@/i18n/message'
import type { Channel } from '@/model/channel'
import { NotFound } from '@/model/errors'

const ofUser = statement((orm, { channels }) =>
  orm
    .select()
    .from(channels)
    .where(eq(channels.userId, param('userId')))
    .orderBy(channels.id),
)

const byId = statement((orm, { channels }) =>
  orm
    .select()
    .from(channels)
    .where(eq(channels.id, param('id'))),
)

const anyOn = statement((orm, { channels }) =>
  orm.select({ id: channels.id }).from(channels).where(eq(channels.state, 'on')).limit(1),
)

const oneInState = statement((orm, { channels }) =>
  orm
    .select({ id: channels.id })
    .from(channels)
    .where(and(eq(channels.userId, param('userId')), eq(channels.state, param('state'))))
    .limit(1),
)

export const listChannels = ({ db, user }: Actor): Promise<Channel[]> => channelsOf(db.read, user.id)

export async function channelsOf(reader: Reader, userId: string): Promise<Channel[]> {
  return (await ofUser(reader, { userId })).map(toChannel)
}

/** Anyone's. */
export async function findChannel(reader: Reader, id: string): Promise<Channel | undefined> {
  const [row] = await byId(reader, { id })
  return row && toChannel(row)
}

export async function getChannel(reader: Reader, userId: string, id: string): Promise<Channel> {
  const channel = await findChannel(reader, id)
  if (channel?.userId !== userId) throw new NotFound(msg('refusals.channel.notFound'))
  return channel
}

export async function isAnyChannelOn(reader: Reader): Promise<boolean> {
  return (await anyOn(reader)).length > 0
}

export async function hasChannelOff({ db, user }: Actor): Promise<boolean> {
  return (await oneInState(db.read, { userId: user.id, state: 'off' })).length > 0
}

export async function isReachable({ db, user }: Actor): Promise<boolean> {
  return (await oneInState(db.read, { userId: user.id, state: 'on' })).length > 0
}

export function toChannel({ kind: _, ...row }: Tables['channels']['$inferSelect']): Channel {
  return {
    ...row,
    destination: JSON.parse(row.destination),
    lastResult: row.lastResult === null ? null : JSON.parse(row.lastResult),
  }
}
