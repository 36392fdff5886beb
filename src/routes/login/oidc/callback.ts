import * as z from 'zod'
import { signOut } from '@/accounts/credentials'
import { confirmIdentity, linkIdentity } from '@/accounts/oidc/identities'
import { personFrom } from '@/accounts/oidc/provider'
import { setUpAsPerson, signInPerson } from '@/accounts/oidc/sign-in'
import type { Ctx } from '@/http/context'
import { challengeOf, type Flow, takeFlow } from '@/http/request/oidc-flow'
import { signedIn, visitorOf } from '@/http/request/session'
import { localPath } from '@/http/request/urls'
import { providerOf } from '@/http/request/ways-in'
import { redirect } from '@/http/response/flash'
import { href } from '@/http/routing/href'
import { route } from '@/http/routing/route'
import { msg } from '@/i18n/message'
import { Forbidden } from '@/model/errors'
import type { Person } from '@/model/single-sign-on'
import { explainingFailure, userToSetUp } from '@/pages/single-sign-on'

const Answer = z.object({ state: z.string().default('') })

export const GET = route({ access: 'visitor', beforeSetup: true, query: Answer }, (c, { query }) => {
  const provider = providerOf(c)
  return explainingFailure(c, href('/'), async () => {
    const flow = takeFlow(c, query.state)
    const next = localPath(c, flow.next) ?? href('/')
    return explainingFailure(c, next, async () => {
      const person = await personFrom(provider, challengeOf(c, flow), new URL(c.req.url).search)
      return flow.intent === 'signIn' ? signInAs(c, person, next) : actOnAccount(c, flow.intent, person, next)
    })
  })
})

async function signInAs(c: Ctx, person: Person, next: string): Promise<Response> {
  const visitor = visitorOf(c)
  const local = await userToSetUp(c, next)
  if (local) return signedIn(c, await setUpAsPerson(local, person, visitor.device))

  const invite = c.env.config.signup === 'closed' ? undefined : /^\/invites\/([\w-]+)/.exec(next)?.[1]
  const { userId, secret, joinedListId } = await signInPerson(visitor, providerOf(c), person, invite)
  // The last user's open tabs and push notifications must not go on in this browser.
  const last = c.get('identity')
  if (last?.credentialId && last.actor.user.id !== userId) await signOut(last.actor, last.credentialId)
  return signedIn(c, secret, joinedListId ? href('/lists/:id', { id: joinedListId }) : next)
}

async function actOnAccount(c: Ctx, intent: Flow['intent'], person: Person, next: string): Promise<Response> {
  const provider = providerOf(c)
  const identity = c.get('identity')
  if (!identity?.credentialId) throw new Forbidden(msg('refusals.sso.fromSettings'))
  if (intent === 'confirm') {
    await confirmIdentity(identity.actor, identity.credentialId, provider, person)
    return redirect(c, next)
  }
  await linkIdentity(identity.actor, identity.credentialId, provider, person)
  return redirect(c, next, { message: msg('sso.linked', { provider: provider.name }) })
}
