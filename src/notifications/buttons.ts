import { createHmac } from 'node:crypto'
import { timingSafeEqual } from 'hono/utils/buffer'
import { userWithId } from '@/accounts/identify'
import type { Database } from '@/db/database'
import { newSecret } from '@/db/secrets'
import { msg } from '@/i18n/message'
import { NotFound } from '@/model/errors'
import { completeTodo } from '@/todos/complete'
import { findChannel } from './channels/queries'
import { serverSecret, storedSecret } from './server-secret'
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
  return signed(claim, await serverSecret(db, KEY, newSecret))
}

/** Acts as the channel's user, with what they may do now. A token ends with its channel. */
export async function pressButton(db: Database, token: string, now: Date): Promise<void> {
  const claim = token.split('_').slice(0, 4)
  const [action, channelId = '', todoId = '', expiry] = claim
  const key = await storedSecret(db.read, KEY)
  const isGenuine = key !== undefined && (await timingSafeEqual(token, signed(claim.join('_'), key)))
  const channel = isGenuine && Number(expiry) > now.getTime() && (await findChannel(db.read, channelId))
  const actor = channel && (await userWithId(db, channel.userId, now))
  if (!actor) throw new NotFound(msg('refusals.channel.buttonExpired'))
  if (action === 'complete') await completeTodo(actor, todoId)
  else await snooze(actor, todoId)
}

function signed(claim: string, key: string): string {
  return `${claim}_${createHmac('sha256', key).update(claim).digest('hex').slice(0, 32)}`
}
