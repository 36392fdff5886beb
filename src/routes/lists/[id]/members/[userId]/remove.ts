import { redirect } from '@/http/response/flash'
import { href } from '@/http/routing/href'
import { route } from '@/http/routing/route'
import { msg } from '@/i18n/message'
import { ByMember } from '@/model/schemas/fields'
import { removeMember } from '@/sharing/membership'

export const POST = route({ params: ByMember }, async (c, { actor, params }) => {
  const { userId, username } = await removeMember(actor, params.id, params.userId)
  if (userId === actor.user.id) return redirect(c, href('/'), { message: msg('notices.leftList') })
  return redirect(c, href('/lists/:id/share', params), {
    message: msg('notices.memberRemoved', { username: username ?? '' }),
  })
})
