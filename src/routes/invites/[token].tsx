import { InvitePage } from '@views/pages/sign-in'
import { signUp } from '@/accounts/sign-in'
import type { Ctx } from '@/http/context'
import { signedIn, visitorOf } from '@/http/request/session'
import { requirePasswordLogin, waysIn } from '@/http/request/ways-in'
import { plainPage } from '@/http/response/page'
import { seeOther } from '@/http/response/see-other'
import { href } from '@/http/routing/href'
import { route } from '@/http/routing/route'
import { msg } from '@/i18n/message'
import { Forbidden } from '@/model/errors'
import { ByToken, LoginForm } from '@/model/schemas/fields'
import { attempt, type Problem } from '@/pages/attempt'
import { acceptInvite, invitationFor } from '@/sharing/invites'

export const GET = route({ access: 'visitor', params: ByToken }, (c, { params }) => show(c, params.token))

export const POST = route(
  { access: 'visitor', params: ByToken, body: LoginForm },
  async (c, { actor, params: { token }, body }) => {
    const { listId } = await invitationFor(c.env.db.read, token, c.env.clock())
    const list = href('/lists/:id', { id: listId })
    if (actor) {
      await acceptInvite(actor, token)
      return seeOther(c, list)
    }
    requirePasswordLogin(c)
    if (c.env.config.signup === 'closed') throw new Forbidden(msg('refusals.account.adminCreates'))
    return attempt(
      c,
      async () => signedIn(c, await signUp(visitorOf(c), body, token), list),
      (problem) => show(c, token, body.username, problem),
    )
  },
)

async function show(c: Ctx, token: string, username?: string, problem?: Problem): Promise<Response> {
  const { listName, role } = await invitationFor(c.env.db.read, token, c.env.clock())
  const who = {
    signedInAs: c.get('identity')?.actor.user.username,
    canSignUp: c.env.config.signup !== 'closed',
    ways: waysIn(c, href('/invites/:token', { token })),
  }
  const content = <InvitePage {...{ token, listName, role, username }} {...who} errors={problem?.fields} />
  return plainPage(c, { title: msg('titles.invite'), status: problem?.status }, content)
}
