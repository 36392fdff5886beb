import { userWithId } from '@/accounts/identify'
import type { Database } from '@/db/database'
import { msg } from '@/i18n/message'
import { NotFound } from '@/model/errors'
import { completeTodo } from '@/todos/complete'
import { findChannel } from './channels/queries'
import { isSigned, sign } from './signatures'
import { snooze } from './snooze'

// ntfy's app presses a button with no sign-in, so each carries a token that can do just that one thing.

const KEY = 'button-key'
const LIFETIME_MS = 24 * 3_600_000

interface Button {
  action: 'complete' | 'snooze'
  channelId: string
  todoId: string
}

export async function buttonToken(db: Database, button: Button, now: Date): Promise<string> {
  const claim = [button.action, button.channelId, button.todoId, now.getTime() + LIFETIME_MS].join('_')
  return `${claim}_${await sign(db, KEY, claim)}`
}

/** Acts as the channel's user, with what they may do now. A token ends with its channel. */
export async function pressButton(db: Database, token: string, now: Date): Promise<void> {
  const claim = token.split('_')
  const signature = claim.pop() ?? ''
  const [action, channelId = '', todoId = '', expiry] = claim
  const isGenuine = await isSigned(db, KEY, claim.join('_'), signature)
  const channel = isGenuine && Number(expiry) > now.getTime() && (await findChannel(db.read, channelId))
  const actor = channel && (await userWithId(db, channel.userId, now))
  if (!actor) throw new NotFound(msg('refusals.channel.buttonExpired'))
  if (action === 'complete') await completeTodo(actor, todoId)
  else await snooze(actor, todoId)
}
