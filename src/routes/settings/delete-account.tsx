import { DeleteAccountPage } from '@views/settings/account-pages'
import { deleteAccount } from '@/accounts/delete-account'
import { confirmPassword } from '@/accounts/sign-in'
import { forgetSession, visitorOf } from '@/http/request/session'
import { redirect } from '@/http/response/flash'
import { page } from '@/http/response/page'
import { href } from '@/http/routing/href'
import { route } from '@/http/routing/route'
import { msg } from '@/i18n/message'
import { LoginForm } from '@/model/schemas/fields'
import { attempt } from '@/pages/attempt'
import { briefly } from '@/pages/long-work'

const title = msg('titles.deleteAccount')

export const GET = route({}, (c, { actor }) => page(c, { title }, <DeleteAccountPage user={actor.user} />))

export const POST = route({ body: LoginForm }, (c, { actor, body }) =>
  attempt(
    c,
    async () => {
      await confirmPassword(
        visitorOf(c),
        { username: actor.user.username ?? '', password: body.password },
        'password',
      )
      const { erased } = await deleteAccount(actor)
      await briefly(erased.catch((error) => c.env.log.warn({ error }, 'erasing was left to housekeeping')))
      forgetSession(c)
      return redirect(c, href('/login'), { message: msg('notices.accountDeleted') })
    },
    ({ status, fields }) =>
      page(c, { title, status }, <DeleteAccountPage user={actor.user} errors={fields} />),
  ),
)
