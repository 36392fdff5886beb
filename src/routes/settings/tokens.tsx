import { TokensPage } from '@views/settings/tokens-page'
import { createToken, credentialsOf } from '@/accounts/credentials'
import type { Actor } from '@/db/actor'
import type { Ctx } from '@/http/context'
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
  actor: Actor,
  shown: { secret?: string; name?: string },
  problem?: Problem,
): Promise<Response> {
  const content = (
    <TokensPage
      user={actor.user}
      tokens={await credentialsOf(actor, 'token')}
      {...shown}
      errors={problem?.fields}
    />
  )
  return page(c, { title: msg('titles.tokens'), status: problem?.status }, content)
}
