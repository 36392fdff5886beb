import { unlinkIdentity } from '@/accounts/oidc/identities'
import { redirect } from '@/http/response/flash'
import { href } from '@/http/routing/href'
import { route } from '@/http/routing/route'
import { msg } from '@/i18n/message'

export const POST = route({}, async (c, { actor }) => {
  await unlinkIdentity(actor, c.env.config.passwordLogin)
  return redirect(c, href('/settings'), { message: msg('sso.unlinked') })
})
