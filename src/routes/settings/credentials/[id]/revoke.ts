import { revoke } from '@/accounts/credentials'
import { cameFrom } from '@/http/addresses'
import { redirect } from '@/http/flash'
import { ById } from '@/model/schemas'
import { href } from '@/routing/href'
import { route } from '@/routing/route'

export const POST = route({ params: ById }, async (c, { actor, params }) => {
  await revoke(actor, params.id)
  return redirect(c, cameFrom(c, href('/settings')), { message: 'It no longer has access' })
})
