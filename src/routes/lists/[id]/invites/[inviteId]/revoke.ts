import { redirect } from '@/http/response/flash'
import { href } from '@/http/routing/href'
import { route } from '@/http/routing/route'
import { msg } from '@/i18n/message'
import { ByListId, Id } from '@/model/schemas/fields'
import { revokeInvite } from '@/sharing/invites'

export const POST = route({ params: ByListId.extend({ inviteId: Id }) }, async (c, { actor, params }) => {
  await revokeInvite(actor, params.id, params.inviteId)
  return redirect(c, href('/lists/:id/share', params), { message: msg('notices.inviteRevoked') })
})
