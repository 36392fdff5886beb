import * as z from 'zod'
import { saveSettings } from '@/accounts/users'
import { redirect } from '@/http/response/flash'
import { href } from '@/http/routing/href'
import { route } from '@/http/routing/route'
import { msg } from '@/i18n/message'
import { ReminderMinutes, SummaryHour } from '@/model/schemas/reminders'

const NumberOrNone = z.string().transform((text) => (text === '' ? null : Number(text)))

const Times = z.object({
  reminderMinutes: NumberOrNone.pipe(ReminderMinutes).optional(),
  summaryHour: NumberOrNone.pipe(SummaryHour).optional(),
})

export const POST = route({ body: Times }, async (c, { actor, body }) => {
  await saveSettings(actor, body)
  return redirect(c, href('/settings/notifications'), { message: msg('notices.saved') })
})
