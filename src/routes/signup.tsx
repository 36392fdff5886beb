import { SignUpPage } from '@views/pages/sign-in'
import { signUp } from '@/accounts/sign-in'
import type { Ctx } from '@/http/context'
import { signedIn, visitorOf } from '@/http/request/session'
import { requirePasswordLogin } from '@/http/request/ways-in'
import { plainPage } from '@/http/response/page'
import { route } from '@/http/routing/route'
import { msg } from '@/i18n/message'
import { Forbidden } from '@/model/errors'
import { LoginForm } from '@/model/schemas/fields'
import { attempt, type Problem } from '@/pages/attempt'

export const GET = route({ access: 'visitor' }, (c) => {
  requireOpen(c)
  return show(c)
})

export const POST = route({ access: 'visitor', body: LoginForm }, (c, { body }) => {
  requireOpen(c)
  return attempt(
    c,
    async () => signedIn(c, await signUp(visitorOf(c), body)),
    (problem) => show(c, body.username, problem),
  )
})

function requireOpen(c: Ctx): void {
  requirePasswordLogin(c)
  if (c.env.config.signup !== 'open') throw new Forbidden(msg('refusals.account.signUpClosed'))
}

function show(c: Ctx, username?: string, problem?: Problem): Response {
  return plainPage(
    c,
    { title: msg('titles.signUp'), status: problem?.status },
    <SignUpPage username={username} errors={problem?.fields} />,
  )
}
