import { redirect } from '@/http/response/flash'
import { href } from '@/http/routing/href'
import { route } from '@/http/routing/route'
import { ByMember } from '@/model/schemas/fields'
import { removeMember } from '@/sharing/membership'

export const POST = route({ params: ByMember }, async (c, { actor, params }) => {
  const { userId, username } = await removeMember(actor, params.id, params.userId)
  if (userId === actor.user.id) return redirect(c, href('/'), { message: 'You have left the list' })
  return redirect(c, href('/lists/:id/share', params), { message: `Removed ${username}` })
})
