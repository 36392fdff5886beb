import { UsersPage } from '@views/settings/users-page'
import { allAccounts, getAccount } from '@/accounts/admin'
import { issueResetSecret } from '@/accounts/new-password'
import { originOf } from '@/http/request/urls'
import { page } from '@/http/response/page'
import { href } from '@/http/routing/href'
import { route } from '@/http/routing/route'
import { msg } from '@/i18n/message'
import { ById } from '@/model/schemas/fields'

export const POST = route({ access: 'admin', params: ById }, async (c, { actor, params }) => {
  const { username } = await getAccount(actor.db.read, params.id)
  const link = originOf(c) + href('/reset/:token', { token: await issueResetSecret(actor, params.id) })
  const accounts = await allAccounts(actor.db.read)
  return page(
    c,
    { title: msg('titles.users') },
    <UsersPage user={actor.user} accounts={accounts} reset={{ username, link }} />,
  )
})
