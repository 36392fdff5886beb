import { UsersPage } from '@views/settings/users-page'
import { addAccount, allAccounts } from '@/accounts/admin'
import type { Actor } from '@/db/actor'
import type { Ctx } from '@/http/context'
import { redirect } from '@/http/response/flash'
import { page } from '@/http/response/page'
import { href } from '@/http/routing/href'
import { route } from '@/http/routing/route'
import { msg } from '@/i18n/message'
import { LoginForm } from '@/model/schemas/fields'
import { attempt, type Problem } from '@/pages/attempt'

export const GET = route({ access: 'admin' }, (c, { actor }) => show(c, actor))

export const POST = route({ access: 'admin', body: LoginForm }, (c, { actor, body }) =>
  attempt(
    c,
    async () =>
      redirect(c, href('/admin/users'), {
        message: msg('notices.userAdded', { username: (await addAccount(actor, body)).username ?? '' }),
      }),
    (problem) => show(c, actor, body.username, problem),
  ),
)

async function show(c: Ctx, { db, user }: Actor, username?: string, problem?: Problem): Promise<Response> {
  const content = (
    <UsersPage
      user={user}
      accounts={await allAccounts(db.read)}
      username={username}
      errors={problem?.fields}
    />
  )
  return page(c, { title: msg('titles.users'), status: problem?.status }, content)
}
