import { ConnectPage } from '@views/settings/connect-page'
import { createToken } from '@/accounts/credentials'
import type { Actor } from '@/db/actor'
import type { Ctx } from '@/http/context'
import { isSecureOrigin, originOf } from '@/http/request/urls'
import { page } from '@/http/response/page'
import { route } from '@/http/routing/route'
import { msg } from '@/i18n/message'
import { NewToken } from '@/model/schemas/fields'
import { attempt, type Problem } from '@/pages/attempt'

export const GET = route({}, (c, { actor }) => show(c, actor, {}))

/** Answers with the page, not a redirect, because the token is not stored and can be shown only now. */
export const POST = route({ body: NewToken }, (c, { actor, body }) =>
  attempt(
    c,
    async () => show(c, actor, { secret: await createToken(actor, body.name, body.access === 'read') }),
    (problem) => show(c, actor, { name: body.name }, problem),
  ),
)

async function show(
  c: Ctx,
  { user }: Actor,
  shown: { secret?: string; name?: string },
  problem?: Problem,
): Promise<Response> {
  const origin = originOf(c)
  const content = (
    <ConnectPage
      user={user}
      address={`${origin}/dav/`}
      secure={isSecureOrigin(origin)}
      {...shown}
      errors={problem?.fields}
    />
  )
  return page(c, { title: msg('connect.title'), status: problem?.status }, content)
}
