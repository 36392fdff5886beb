import { revoke } from '@/accounts/credentials'
import { cameFrom } from '@/http/request/urls'
import { redirect } from '@/http/response/flash'
import { ById } from '@/model/schemas/fields'
import { href } from '@/http/routing/href'
import { route } from '@/http/routing/route'

export const POST = route({ params: ById }, async (c, { actor, params }) => {
  await revoke(actor, params.id)
  return redirect(c, cameFrom(c, href('/settings')), { message: 'It no longer has access' })
})
