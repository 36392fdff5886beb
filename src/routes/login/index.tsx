import { LoginPage } from '@views/pages/sign-in'
import * as z from 'zod'
import { localUser } from '@/accounts/identify'
import { signIn } from '@/accounts/sign-in'
import type { Ctx } from '@/http/context'
import { notSetUp } from '@/http/middleware/authenticate'
import { signedIn, visitorOf } from '@/http/request/session'
import { localPath } from '@/http/request/urls'
import { requirePasswordLogin, waysIn } from '@/http/request/ways-in'
import { plainPage } from '@/http/response/page'
import { seeOther } from '@/http/response/see-other'
import { href } from '@/http/routing/href'
import { route } from '@/http/routing/route'
import { msg } from '@/i18n/message'
import { LoginForm } from '@/model/schemas/fields'
import { attempt, type Problem } from '@/pages/attempt'

const Next = z.object({ next: z.string().optional() })

export const GET = route({ access: 'visitor', query: Next }, async (c, { actor, query }) => {
  if (actor) return seeOther(c, localPath(c, query.next) ?? href('/'))
  if (await localUser(c.env.db, c.env.clock())) throw notSetUp()
  return show(c, query.next)
})

export const POST = route(
  { access: 'visitor', query: Next, body: LoginForm.extend(Next.shape) },
  (c, { query, body }) => {
    requirePasswordLogin(c)
    const next = query.next ?? body.next
    return attempt(
      c,
      async () => signedIn(c, await signIn(visitorOf(c), body), localPath(c, next)),
      (problem) => show(c, next, body.username, problem),
    )
  },
)

function show(c: Ctx, next?: string, username?: string, problem?: Problem): Response {
  const form = {
    next: localPath(c, next),
    ways: waysIn(c, localPath(c, next)),
    username,
    errors: problem?.fields,
    canSignUp: c.env.config.signup === 'open',
  }
  return plainPage(c, { title: msg('titles.signIn'), status: problem?.status }, <LoginPage {...form} />)
}
