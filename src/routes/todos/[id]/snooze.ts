import { referringPage } from '@/http/request/urls'
import { redirect } from '@/http/response/flash'
import { href } from '@/http/routing/href'
import { route } from '@/http/routing/route'
import { msg } from '@/i18n/message'
import { dayInPhrase, withTime } from '@/model/dates/words'
import { wallClock } from '@/model/dates/zones'
import { ById } from '@/model/schemas/fields'
import { SnoozeForm } from '@/model/schemas/snooze'
import { snooze } from '@/notifications/snooze'

export const POST = route({ params: ById, body: SnoozeForm }, async (c, { actor, params, body }) => {
  const { user, today } = actor
  const { date, time } = wallClock(await snooze(actor, params.id, body.minutes), user.timeZone)
  const when = withTime(dayInPhrase(date, today, user.dateOrder), time, user.timeFormat)
  return redirect(c, referringPage(c, href('/todos/:id', params)), {
    message: msg('notified.snoozed', { when }),
  })
})
