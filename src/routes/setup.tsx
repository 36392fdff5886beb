import { SetupPage } from '@views/pages/sign-in'
import * as z from 'zod'
import { identify, localUser } from '@/accounts/identify'
import { alreadySetUp, issueSetupSecret, setUp } from '@/accounts/setup'
import type { Actor } from '@/db/actor'
import type { Ctx } from '@/http/context'
import { notSetUp } from '@/http/middleware/authenticate'
import { signedIn, visitorOf } from '@/http/request/session'
import { requirePasswordLogin, waysIn } from '@/http/request/ways-in'
import { plainPage } from '@/http/response/page'
import { seeOther } from '@/http/response/see-other'
import { href } from '@/http/routing/href'
import { route } from '@/http/routing/route'
import { msg } from '@/i18n/message'
import { LoginForm } from '@/model/schemas/fields'
import { attempt, type Problem } from '@/pages/attempt'

const Link = z.object({ token: z.string().optional() })
const spec = { access: 'visitor', beforeSetup: true, query: Link } as const

export const GET = route(spec, async (c, { actor, query }) => {
  if (!(await localUser(c.env.db, c.env.clock()))) return seeOther(c, href('/login'))
  const local = await claimant(c, actor, query.token)
  // Any site can start single sign-on, so even on this machine it sets up only with a secret.
  const needsSecret = actor && c.env.config.oidc
  return show(c, needsSecret ? await issueSetupSecret(local) : query.token)
})

export const POST = route(
  { ...spec, body: LoginForm.extend(Link.shape) },
  async (c, { actor, query, body }) => {
    requirePasswordLogin(c)
    const token = query.token ?? body.token
    const local = await claimant(c, actor, token)
    return attempt(
      c,
      async () => signedIn(c, await setUp(local, body, visitorOf(c).device)),
      (problem) => show(c, token, body.username, problem),
    )
  },
)

/** The server can be claimed from its own machine, or with the link that it printed. */
async function claimant(c: Ctx, actor: Actor | undefined, token: string | undefined): Promise<Actor> {
  const { db, clock } = c.env
  if (!(await localUser(db, clock()))) throw alreadySetUp()
  const local = actor ?? (token ? (await identify(db, 'setup', token, clock()))?.actor : undefined)
  if (!local) throw notSetUp()
  return local
}

function show(c: Ctx, token?: string, username?: string, problem?: Problem): Response {
  return plainPage(
    c,
    { title: msg('titles.setUp'), status: problem?.status },
    <SetupPage
      token={token}
      ways={waysIn(c, href('/setup', { query: { token } }))}
      username={username}
      errors={problem?.fields}
    />,
  )
}
