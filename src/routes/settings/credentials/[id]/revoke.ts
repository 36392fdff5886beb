import { revoke } from '@/accounts/credentials'
import { referringPage } from '@/http/request/urls'
import { redirect } from '@/http/response/flash'
import { href } from '@/http/routing/href'
import { route } from '@/http/routing/route'
import { msg } from '@/i18n/message'
import { ById } from '@/model/schemas/fields'

export const POST = route({ params: ById }, async (c, { actor, params }) => {
  await revoke(actor, params.id)
  return redirect(c, referringPage(c, href('/settings')), { message: msg('notices.accessRevoked') })
})
