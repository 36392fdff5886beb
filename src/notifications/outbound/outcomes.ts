import { msg } from '@/i18n/message'
import type { Outcome } from '../senders/sender'

const MAX_RETRY_AFTER_SECONDS = 6 * 3600

export function outcomeOfAnswer(code: number, retryAfter: string | undefined, now: Date): Outcome {
  const values = { code: String(code) }
  if (code >= 200 && code < 300) return { status: 'delivered', code, result: msg('channelResults.delivered') }
  if (code === 410) return { status: 'gone', code, result: msg('channelResults.gone') }
  if (code < 400) return { status: 'failed', code, result: msg('channelResults.redirected', values) }
  if (code === 401 || code === 403)
    return { status: 'failed', code, result: msg('channelResults.unauthorised', values) }
  if (code < 500 && code !== 408 && code !== 429)
    return { status: 'failed', code, result: msg('channelResults.refused', values) }
  const result = msg(code === 429 ? 'channelResults.busy' : 'channelResults.serverError', values)
  return { status: 'retry', code, result, retryAfterSeconds: secondsOf(retryAfter, now) }
}

/** An error's own message is left out, as it can quote the address. */
export function outcomeOfError(error: unknown): Outcome {
  const code = error instanceof Error && 'code' in error ? String(error.code) : ''
  if (code === 'ETIMEDOUT') return { status: 'retry', result: msg('channelResults.timedOut') }
  if (/ENOTFOUND|EAI_/.test(code)) return { status: 'retry', result: msg('channelResults.unknownHost') }
  if (/CERT|TLS|SSL|SIGNATURE|EPROTO/.test(code))
    return { status: 'retry', result: msg('channelResults.insecure') }
  return { status: 'retry', result: msg('channelResults.unreachable') }
}

/** `Retry-After` is a number of seconds or a date. */
function secondsOf(header: string | undefined, now: Date): number | undefined {
  if (!header) return undefined
  const seconds = /^\d+$/.test(header) ? Number(header) : (Date.parse(header) - now.getTime()) / 1000
  return seconds > 0 ? Math.min(seconds, MAX_RETRY_AFTER_SECONDS) : undefined
}
