import { PasswordPage } from '@views/settings/guarded-pages'
import * as z from 'zod'
import { changePassword } from '@/accounts/new-password'
import { proofNeeded, requireProof } from '@/accounts/proof'
import { hasPassword } from '@/accounts/users'
import type { Actor } from '@/db/actor'
import type { Ctx } from '@/http/context'
import { thisDevice, visitorOf } from '@/http/request/session'
import { accountLink } from '@/http/request/ways-in'
import { redirect } from '@/http/response/flash'
import { page } from '@/http/response/page'
import { href } from '@/http/routing/href'
import { route } from '@/http/routing/route'
import { msg } from '@/i18n/message'
import { attempt, type Problem } from '@/pages/attempt'

const Passwords = z.object({ current: z.string().default(''), password: z.string().default('') })

export const GET = route({}, (c, { actor }) => show(c, actor))

export const POST = route({ body: Passwords }, (c, { actor, body }) =>
  attempt(
    c,
    async () => {
      const proof = await proofNeeded(actor, thisDevice(c), c.env.config)
      await requireProof(visitorOf(c), actor, proof, { password: body.current, field: 'current' })
      await changePassword(actor, body.password, thisDevice(c))
      const message = msg(proof === 'password' ? 'notices.passwordChanged' : 'sso.passwordSet')
      return redirect(c, href('/settings'), { message })
    },
    (problem) => show(c, actor, problem),
  ),
)

async function show(c: Ctx, actor: Actor, problem?: Problem): Promise<Response> {
  const proof = await proofNeeded(actor, thisDevice(c), c.env.config)
  const isFirst = !(await hasPassword(actor.db.read, actor.user.id))
  const confirm = accountLink(c, 'confirm', href('/settings/password'))
  const title = msg(isFirst ? 'sso.setPassword' : 'titles.changePassword')
  const content = <PasswordPage user={actor.user} errors={problem?.fields} {...{ proof, confirm, isFirst }} />
  return page(c, { title, status: problem?.status }, content)
}
