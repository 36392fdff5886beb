import { SingleSignOnFailure } from '@views/pages/single-sign-on'
import type { SingleSignOnProps } from '@views/settings/single-sign-on-section'
import { isConfirmed } from '@/accounts/credentials'
import { identify, localUser } from '@/accounts/identify'
import { causesOf } from '@/accounts/oidc/failures'
import { canUnlink, identityOf } from '@/accounts/oidc/identities'
import type { Actor } from '@/db/actor'
import { actorOf, type Ctx } from '@/http/context'
import { notSetUp } from '@/http/middleware/authenticate'
import { thisDevice } from '@/http/request/session'
import { accountLink } from '@/http/request/ways-in'
import { adviseWait, pageStatus } from '@/http/response/errors'
import { plainPage } from '@/http/response/page'
import { href } from '@/http/routing/href'
import { msg } from '@/i18n/message'
import { Refusal } from '@/model/errors'

/** Shows a refusal on a page with no script, since one that freshened itself would repeat the step. */
export async function explainingFailure(
  c: Ctx,
  back: string,
  step: () => Promise<Response>,
): Promise<Response> {
  try {
    return await step()
  } catch (error) {
    if (!(error instanceof Refusal)) throw error
    if (error.cause) c.env.log.warn({ id: c.get('requestId'), causes: causesOf(error) }, error.message)
    adviseWait(c, error)
    const content = <SingleSignOnFailure message={error.text} back={back} />
    return plainPage(c, { title: msg('sso.failed'), status: pageStatus(error) }, content)
  }
}

/** The local user, while there is one. Until then, only a sign-in that began at the set-up link goes on. */
export async function userToSetUp(c: Ctx, next: string): Promise<Actor | undefined> {
  const { db, clock } = c.env
  if (!(await localUser(db, clock()))) return undefined
  const [path, query] = next.split('?')
  const token = path === href('/setup') && new URLSearchParams(query).get('token')
  const identity = token && (await identify(db, 'setup', token, clock()))
  if (!identity) throw notSetUp()
  return identity.actor
}

/** What Settings says of single sign-on. Undefined when that is off, and in local mode. */
export async function singleSignOnSettings(c: Ctx): Promise<SingleSignOnProps | undefined> {
  const { oidc, passwordLogin } = c.env.config
  const actor = actorOf(c)
  const [link, device] = [accountLink(c, 'link'), thisDevice(c)]
  if (!oidc || !link || !device) return undefined
  const identity = await identityOf(actor.db.read, actor.user.id)
  const isOfThisProvider = identity && oidc.issuer.startsWith(identity.issuer.replace(/\/$/, ''))
  const canLink = !isOfThisProvider || (await isConfirmed(actor.db.read, device, actor.now))
  return { link, identity, canLink, canUnlink: await canUnlink(actor, passwordLogin) }
}
