import { hashSecret } from '@/db/secrets'
import { msg } from '@/i18n/message'
import { Forbidden, NotFound } from '@/model/errors'
import type { Provider, ProviderLink, WaysIn } from '@/model/single-sign-on'
import type { Ctx } from '../context'
import { trimmedToFit } from '../response/see-other'
import { href } from '../routing/href'
import type { Intent } from './oidc-flow'
import { sessionOf } from './session'

export function waysIn(c: Ctx, next?: string): WaysIn {
  const { oidc, passwordLogin } = c.env.config
  const start = href('/login/oidc', { query: { next: next && trimmedToFit(next) } })
  return { password: passwordLogin, provider: oidc && { name: oidc.name, href: start } }
}

/** Any site can send a browser to a link, so one that acts on an account holds this, which only our pages know. */
export const sessionCheck = (c: Ctx): string => hashSecret(`oidc ${sessionOf(c)}`)

export function accountLink(
  c: Ctx,
  intent: Exclude<Intent, 'signIn'>,
  next?: string,
): ProviderLink | undefined {
  const { oidc } = c.env.config
  return (
    oidc && {
      name: oidc.name,
      href: href('/login/oidc', { query: { intent, next, check: sessionCheck(c) } }),
    }
  )
}

export function providerOf(c: Ctx): Provider {
  if (!c.env.config.oidc) throw new NotFound(msg('refusals.sso.off'))
  return c.env.config.oidc
}

export function requirePasswordLogin(c: Ctx): void {
  if (!c.env.config.passwordLogin) throw new Forbidden(msg('refusals.sso.passwordsOff'))
}
