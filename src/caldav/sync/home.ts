import { createHash } from 'node:crypto'
import { and, eq, isNotNull } from 'drizzle-orm'
import type { Actor } from '@/db/actor'
import { param, statement } from '@/db/statement'
import { type Calendar, calendarsOf } from '../calendars'
import { staleToken, TOKEN_PREFIX } from './tokens'

// No log spans a user's lists, so the home's token holds a digest of each one's address and of its state.

type Digests = Map<string, string>

export interface HomeChanges {
  changed: Calendar[]
  /** The paths of lists that are now in the trash. */
  gone: string[]
  token: string
  isCut: boolean
}

const trashed = statement((orm, { lists, memberships }) =>
  orm
    .select({ id: lists.id, path: memberships.davPath })
    .from(memberships)
    .innerJoin(lists, eq(lists.id, memberships.listId))
    .where(and(eq(memberships.userId, param('userId')), isNotNull(lists.deletedAt))),
)

const digest = (text: string): string => createHash('sha256').update(text).digest('base64url').slice(0, 8)

export function fingerprintOf({ id, version, role, color, order, inbox, name }: Calendar): string {
  // A new language renames the Inbox without raising its version.
  const translation = inbox && name !== 'Inbox' ? [name] : []
  return digest([id, version, role, color, order, ...translation].join())
}

const startOf = (epoch: string): string => `${TOKEN_PREFIX}${epoch}:home:`

const tokenOf = (epoch: string, digests: Digests): string =>
  startOf(epoch) + [...digests].sort().flat().join('')

export const homeToken = (epoch: string, calendars: Calendar[]): string =>
  tokenOf(epoch, new Map(calendars.map((calendar) => [digest(calendar.path), fingerprintOf(calendar)])))

function digestsIn(token: string, epoch: string): Digests {
  if (token === '') return new Map()
  const entries = token.slice(startOf(epoch).length)
  if (!token.startsWith(startOf(epoch)) || entries.length % 16 !== 0) throw staleToken()
  return new Map((entries.match(/.{16}/gs) ?? []).map((entry) => [entry.slice(0, 8), entry.slice(8)]))
}

export async function homeChanges(
  actor: Actor,
  epoch: string,
  token: string,
  limit: number,
): Promise<HomeChanges> {
  const known = digestsIn(token, epoch)
  const calendars = await calendarsOf(actor)
  const present = new Set(calendars.map(({ path }) => digest(path)))
  const allGone = await pathsOf(
    actor,
    [...known.keys()].filter((key) => !present.has(key)),
  )
  const allChanged = calendars.filter((one) => known.get(digest(one.path)) !== fingerprintOf(one))

  const gone = allGone.slice(0, limit)
  const changed = allChanged.slice(0, limit - gone.length)
  for (const path of gone) known.delete(digest(path))
  for (const calendar of changed) known.set(digest(calendar.path), fingerprintOf(calendar))
  return { changed, gone, token: tokenOf(epoch, known), isCut: allGone.length + allChanged.length > limit }
}

/** A list that was left or destroyed has no address on record, so the client must list the home afresh. */
async function pathsOf({ db, user }: Actor, digests: string[]): Promise<string[]> {
  if (digests.length === 0) return []
  const rows = await trashed(db.read, { userId: user.id })
  const paths = new Map(rows.map(({ id, path }) => [digest(path ?? id), path ?? id]))
  return digests.map((key) => {
    const path = paths.get(key)
    if (path === undefined) throw staleToken()
    return path
  })
}
