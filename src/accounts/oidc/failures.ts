import * as z from 'zod'
import { type Message, msg } from '@/i18n/message'
import { Forbidden, type Refusal, Unavailable } from '@/model/errors'
import type { Provider } from '@/model/single-sign-on'
import { shorten } from '@/model/text'

// Turns what `openid-client` throws into a sentence that says what to check.

const Thrown = z
  .object({
    code: z.string().optional(),
    message: z.string().optional(),
    /** OAuth's name for the error, if the provider gave one. */
    error: z.string().optional(),
    status: z.number().optional(),
    cause: z.unknown().optional(),
  })
  .catch({})

const OtherIssuer = z.object({ attribute: z.literal('issuer'), body: z.object({ issuer: z.string() }) })

export function discoveryFailure({ name: provider }: Provider, cause: unknown): Refusal {
  const unavailable = (text: Message): Refusal => new Unavailable(text, { cause })
  if (isUnreachable(cause)) return unavailable(msg('refusals.sso.unreachable', { provider }))
  const issuer = OtherIssuer.safeParse(Thrown.parse(cause).cause).data?.body.issuer
  return unavailable(
    issuer ? msg('refusals.sso.otherIssuer', { provider, issuer }) : msg('refusals.sso.notAProvider'),
  )
}

export function answerFailure({ name: provider }: Provider, address: string, cause: unknown): Refusal {
  const unavailable = (text: Message): Refusal => new Unavailable(text, { cause })
  const { error, status } = Thrown.parse(cause)
  if (isUnreachable(cause)) return unavailable(msg('refusals.sso.unreachable', { provider }))
  if (error === 'access_denied') return new Forbidden(msg('refusals.sso.denied', { provider }))
  if (error === 'invalid_grant') return expiredSignIn(new URL(address).origin, cause)
  if (error === 'invalid_client' || status === 401)
    return unavailable(msg('refusals.sso.client', { provider }))
  if (error) return unavailable(msg('refusals.sso.refused', { provider, address, code: shorten(error, 40) }))
  return unavailable(msg('refusals.sso.badAnswer', { provider }))
}

export const expiredSignIn = (address: string, cause?: unknown): Refusal =>
  new Forbidden(msg('refusals.sso.expired', { address }), { cause })

function isUnreachable(thrown: unknown): boolean {
  const { code, message, cause } = Thrown.parse(thrown)
  // A proxy answers for a provider that is down behind it.
  const isGatewayError = cause instanceof Response && cause.status >= 500
  return message === 'fetch failed' || code === 'OAUTH_TIMEOUT' || isGatewayError
}

/** For the log. It takes only messages, since an error's other properties can hold tokens. */
export function causesOf({ cause }: Error): string[] {
  if (!(cause instanceof Error)) return []
  const description = 'error_description' in cause ? cause.error_description : undefined
  return [description ? `${cause.message} (${description})` : cause.message, ...causesOf(cause)]
}
