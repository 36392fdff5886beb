import { msg } from '@/i18n/message'
import { DavError } from '@/model/errors'
import type { Calendar } from '../calendars'

/** How much of a list a client has been told. */
export interface Position {
  version: number
  /** A limit cut the answer short after this todo: in a first listing, or among the changes of `version`. */
  cut?: { during: 'listing' | 'changes'; todoId: string }
}

export const TOKEN_PREFIX = 'urn:tickbox:sync:'

const POSITION = /^(\d{1,9})(?::(listing|changes):([\w-]{1,64}))?$/

export const staleToken = (): DavError =>
  new DavError(403, 'd:valid-sync-token', msg('refusals.dav.staleToken'))

/** It names the list, because another may come to have the same address. */
export function listToken(epoch: string, listId: string, { version, cut }: Position): string {
  const whole = `${TOKEN_PREFIX}${epoch}:${listId}:${version}`
  return cut ? `${whole}:${cut.during}:${cut.todoId}` : whole
}

export function positionIn(token: string, epoch: string, calendar: Calendar): Position {
  const start = `${TOKEN_PREFIX}${epoch}:${calendar.id}:`
  const parts = token.startsWith(start) ? POSITION.exec(token.slice(start.length)) : null
  if (!parts) throw staleToken()
  const [, digits, during, todoId] = parts
  const version = Number(digits)
  const lastWhole = during === 'changes' ? version - 1 : version
  if (version > calendar.version || lastWhole < calendar.loggedAfter) throw staleToken()
  if (!todoId) return { version }
  return { version, cut: { during: during === 'listing' ? 'listing' : 'changes', todoId } }
}
