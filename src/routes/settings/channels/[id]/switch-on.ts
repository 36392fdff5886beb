import { redirect } from '@/http/response/flash'
import { href } from '@/http/routing/href'
import { route } from '@/http/routing/route'
import { msg } from '@/i18n/message'
import { ById } from '@/model/schemas/fields'
import { switchChannelOn } from '@/notifications/channels/edit'

export const POST = route({ params: ById }, async (c, { actor, params }) => {
  await switchChannelOn(actor, params.id)
  return redirect(c, href('/settings/notifications'), { message: msg('notifications.switchedOn') })
})
