import { redirect } from '@/http/response/flash'
import { href } from '@/http/routing/href'
import { route } from '@/http/routing/route'
import { ById } from '@/model/schemas/fields'
import { testChannel } from '@/notifications/channels/edit'

export const POST = route({ params: ById }, async (c, { actor, params }) => {
  const { status, result } = await testChannel(actor, c.env.courier, params.id)
  const tone = status === 'delivered' ? undefined : 'error'
  return redirect(c, href('/settings/notifications'), { message: result, tone })
})
