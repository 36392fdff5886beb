import * as z from 'zod'
import { redirect } from '@/http/response/flash'
import { href } from '@/http/routing/href'
import { route } from '@/http/routing/route'
import { msg } from '@/i18n/message'
import { ByMember, GuestRole } from '@/model/schemas/fields'
import { changeRole } from '@/sharing/membership'

export const POST = route(
  { params: ByMember, body: z.object({ role: GuestRole }) },
  async (c, { actor, params, body }) => {
    const { username } = await changeRole(actor, params.id, params.userId, body.role)
    const message = msg(`notices.roleChanged.${body.role}`, { username: username ?? '' })
    return redirect(c, href('/lists/:id/share', params), { message })
  },
)
