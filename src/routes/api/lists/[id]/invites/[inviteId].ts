import { route } from '@/http/routing/route'
import { ByListId, Id } from '@/model/schemas/fields'
import { revokeInvite } from '@/sharing/invites'

export const DELETE = route(
  {
    surface: 'api',
    summary: 'Revoke an invite',
    params: ByListId.extend({ inviteId: Id }),
    returns: { 204: null },
  },
  async (c, { actor, params }) => {
    await revokeInvite(actor, params.id, params.inviteId)
    return c.body(null, 204)
  },
)
