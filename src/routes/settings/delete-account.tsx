import { DeleteAccountPage } from '@views/settings/account-pages'
import { deleteAccount } from '@/accounts/delete-account'
import { confirmPassword } from '@/accounts/sign-in'
import { attempt } from '@/http/errors'
import { redirect } from '@/http/flash'
import { page } from '@/http/page'
import { forgetSession, visitorOf } from '@/http/secrets'
import { LoginForm } from '@/model/schemas'
import { href } from '@/routing/href'
import { route } from '@/routing/route'

const title = 'Delete account'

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
      await deleteAccount(actor)
      forgetSession(c)
      return redirect(c, href('/login'), { message: 'Your account has been deleted' })
    },
    ({ status, fields }) =>
      page(c, { title, status }, <DeleteAccountPage user={actor.user} errors={fields} />),
  ),
)
