import { PasswordPage } from '@views/settings/account-pages'
import * as z from 'zod'
import { changePassword } from '@/accounts/new-password'
import { confirmPassword } from '@/accounts/sign-in'
import { visitorOf } from '@/http/request/session'
import { redirect } from '@/http/response/flash'
import { page } from '@/http/response/page'
import { href } from '@/http/routing/href'
import { route } from '@/http/routing/route'
import { msg } from '@/i18n/message'
import { attempt } from '@/pages/attempt'

const title = msg('titles.changePassword')
const Passwords = z.object({ current: z.string().default(''), password: z.string().default('') })

export const GET = route({}, (c, { actor }) => page(c, { title }, <PasswordPage user={actor.user} />))

export const POST = route({ body: Passwords }, (c, { actor, body }) =>
  attempt(
    c,
    async () => {
      await confirmPassword(
        visitorOf(c),
        { username: actor.user.username ?? '', password: body.current },
        'current',
      )
      await changePassword(actor, body.password, c.get('identity')?.credentialId ?? null)
      return redirect(c, href('/settings'), { message: msg('notices.passwordChanged') })
    },
    ({ status, fields }) => page(c, { title, status }, <PasswordPage user={actor.user} errors={fields} />),
  ),
)
