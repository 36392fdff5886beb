import { DeleteAccountPage } from '@views/settings/guarded-pages'
import { deleteAccount } from '@/accounts/delete-account'
import { proofNeeded, requireProof } from '@/accounts/proof'
import type { Actor } from '@/db/actor'
import type { Ctx } from '@/http/context'
import { forgetSession, thisDevice, visitorOf } from '@/http/request/session'
import { accountLink } from '@/http/request/ways-in'
import { redirect } from '@/http/response/flash'
import { page } from '@/http/response/page'
import { href } from '@/http/routing/href'
import { route } from '@/http/routing/route'
import { msg } from '@/i18n/message'
import { LoginForm } from '@/model/schemas/fields'
import { attempt, type Problem } from '@/pages/attempt'
import { briefly } from '@/pages/long-work'

export const GET = route({}, (c, { actor }) => show(c, actor))

export const POST = route({ body: LoginForm }, (c, { actor, body }) =>
  attempt(
    c,
    async () => {
      const proof = await proofNeeded(actor, thisDevice(c), c.env.config)
      await requireProof(visitorOf(c), actor, proof, { password: body.password, field: 'password' })
      const { erased } = await deleteAccount(actor)
      await briefly(erased.catch((error) => c.env.log.warn({ error }, 'erasing was left to housekeeping')))
      forgetSession(c)
      return redirect(c, href('/login'), { message: msg('notices.accountDeleted') })
    },
    (problem) => show(c, actor, problem),
  ),
)

async function show(c: Ctx, actor: Actor, problem?: Problem): Promise<Response> {
  const proof = await proofNeeded(actor, thisDevice(c), c.env.config)
  const confirm = accountLink(c, 'confirm', href('/settings/delete-account'))
  const content = <DeleteAccountPage user={actor.user} errors={problem?.fields} {...{ proof, confirm }} />
  return page(c, { title: msg('titles.deleteAccount'), status: problem?.status }, content)
}
