import type { Config } from '@/config'
import type { Actor } from '@/db/actor'
import { msg } from '@/i18n/message'
import { Invalid } from '@/model/errors'
import type { Proof } from '@/model/single-sign-on'
import { isConfirmed } from './credentials'
import { identityOf } from './oidc/identities'
import { confirmPassword, type Visitor } from './sign-in'
import { hasPassword } from './users'

// What a borrowed device must not be able to do needs the password or, failing that, a fresh sign-in.

export async function proofNeeded(
  { db, user, now }: Actor,
  thisDevice: string | null,
  { oidc, passwordLogin }: Config,
): Promise<Proof> {
  const withPassword = await hasPassword(db.read, user.id)
  const isLinked = (await identityOf(db.read, user.id)) !== undefined
  if (!isLinked || (withPassword && passwordLogin)) return 'password'
  if (thisDevice && (await isConfirmed(db.read, thisDevice, now))) return 'given'
  return oidc ? 'provider' : 'impossible'
}

/** `field` is where the error about a wrong password is shown. */
export async function requireProof(
  visitor: Visitor,
  { user }: Actor,
  proof: Proof,
  { password, field }: { password: string; field: string },
): Promise<void> {
  if (proof === 'password') await confirmPassword(visitor, { username: user.username ?? '', password }, field)
  else if (proof !== 'given') throw new Invalid({ form: msg('refusals.sso.confirmFirst') })
}
