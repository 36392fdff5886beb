import { MailStoppedPage, StopMailPage } from '@views/pages/mail'
import type { Ctx } from '@/http/context'
import { plainPage } from '@/http/response/page'
import { route } from '@/http/routing/route'
import { msg } from '@/i18n/message'
import { labelOf } from '@/model/channel'
import { ByToken } from '@/model/schemas/fields'
import { channelToStop, stopMail } from '@/notifications/mail/consent'

export const GET = route({ access: 'anyone', params: ByToken }, async (c, { params: { token } }) => {
  const channel = await channelToStop(c.env.db, token)
  if (!channel) return stopped(c)
  const content = <StopMailPage token={token} address={labelOf(channel.destination)} />
  return plainPage(c, { title: msg('mail.stop.title') }, content)
})

// A mail program's one click posts here too, and RFC 8058 allows it no redirect.
export const POST = route({ access: 'anyone', params: ByToken }, async (c, { params }) => {
  await stopMail(c.env.db, params.token)
  return stopped(c)
})

const stopped = (c: Ctx): Response => plainPage(c, { title: msg('mail.stopped.title') }, <MailStoppedPage />)
