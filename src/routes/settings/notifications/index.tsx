import { NotificationsPage, type NotificationsPageProps } from '@views/notifications/notifications-page'
import type { StatusCode } from 'hono/utils/http-status'
import type { Actor } from '@/db/actor'
import type { Ctx } from '@/http/context'
import { originOf } from '@/http/request/urls'
import { redirect } from '@/http/response/flash'
import { page } from '@/http/response/page'
import { href } from '@/http/routing/href'
import { route } from '@/http/routing/route'
import { msg } from '@/i18n/message'
import { ChannelForm, channelOf } from '@/model/schemas/channel-form'
import { addChannel } from '@/notifications/channels/edit'
import { listChannels } from '@/notifications/channels/queries'
import { attempt } from '@/pages/attempt'

export const GET = route({}, (c, { actor }) => show(c, actor))

export const POST = route({ body: ChannelForm }, (c, { actor, body }) =>
  attempt(
    c,
    () => add(c, actor, body),
    ({ status, fields, message }) => {
      const errors = fields.kind ? { form: message } : fields
      return show(c, actor, { refused: { typed: body, errors } }, status)
    },
  ),
)

/** A webhook is answered with the page, not a redirect, because its secret is shown only now. */
async function add(c: Ctx, actor: Actor, form: ChannelForm): Promise<Response> {
  const { destination } = await addChannel(actor, c.env.courier, channelOf(form), { origin: originOf(c) })
  if (destination.kind === 'webhook') return show(c, actor, { secret: destination.secret })
  return redirect(c, href('/settings/notifications'), { message: msg('notifications.added') })
}

async function show(
  c: Ctx,
  actor: Actor,
  shown: Pick<NotificationsPageProps, 'secret' | 'refused'> = {},
  status?: StatusCode,
): Promise<Response> {
  const content = (
    <NotificationsPage
      user={actor.user}
      today={actor.today}
      channels={await listChannels(actor)}
      canMail={c.env.config.mail !== undefined}
      {...shown}
    />
  )
  return page(c, { title: msg('notifications.title'), status }, content)
}
