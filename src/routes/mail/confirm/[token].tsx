import { ConfirmMailPage, MailConfirmedPage } from '@views/pages/mail'
import { plainPage } from '@/http/response/page'
import { seeOther } from '@/http/response/see-other'
import { href } from '@/http/routing/href'
import { route } from '@/http/routing/route'
import { msg } from '@/i18n/message'
import { labelOf } from '@/model/channel'
import { ByToken } from '@/model/schemas/fields'
import { channelToConfirm, confirmAddress } from '@/notifications/mail/consent'

export const GET = route({ access: 'anyone', params: ByToken }, async (c, { params: { token } }) => {
  const { state, destination } = await channelToConfirm(c.env.db, token, c.env.clock())
  const address = labelOf(destination)
  return state === 'on'
    ? plainPage(c, { title: msg('mail.confirmed.title') }, <MailConfirmedPage address={address} />)
    : plainPage(c, { title: msg('mail.confirm.title') }, <ConfirmMailPage token={token} address={address} />)
})

export const POST = route({ access: 'anyone', params: ByToken }, async (c, { params }) => {
  await confirmAddress(c.env.db, params.token, c.env.clock())
  return seeOther(c, href('/mail/confirm/:token', params))
})
