import { ResetPage } from '@views/pages/sign-in'
import { holderOfReset, resetPassword } from '@/accounts/new-password'
import type { Ctx } from '@/http/context'
import { signedIn, visitorOf } from '@/http/request/session'
import { plainPage } from '@/http/response/page'
import { route } from '@/http/routing/route'
import { msg } from '@/i18n/message'
import { ByToken, LoginForm } from '@/model/schemas/fields'
import { attempt, type Problem } from '@/pages/attempt'

export const GET = route({ access: 'visitor', params: ByToken }, (c, { params }) => show(c, params.token))

export const POST = route({ access: 'visitor', params: ByToken, body: LoginForm }, (c, { params, body }) =>
  attempt(
    c,
    async () => signedIn(c, await resetPassword(visitorOf(c), params.token, body.password)),
    (problem) => show(c, params.token, problem),
  ),
)

async function show(c: Ctx, token: string, problem?: Problem): Promise<Response> {
  const { user } = await holderOfReset(visitorOf(c), token)
  const { oidc, passwordLogin } = c.env.config
  const onlyProvider = passwordLogin ? undefined : oidc?.name
  const content = (
    <ResetPage
      token={token}
      onlyProvider={onlyProvider}
      username={user.username ?? ''}
      errors={problem?.fields}
    />
  )
  return plainPage(c, { title: msg('titles.resetPassword'), status: problem?.status }, content)
}
