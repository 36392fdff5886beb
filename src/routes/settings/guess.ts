import { saveSettings } from '@/accounts/users'
import { route } from '@/http/routing/route'
import { currentZoneName } from '@/model/dates/zone-names'
import { isTimeZone } from '@/model/dates/zones'
import { SettingsFields } from '@/model/schemas/forms'

/** The first browser to visit reports its zone and habits. It never overrules a choice. */
export const POST = route({ body: SettingsFields }, async (c, { actor, body }) => {
  const timeZone = body.timeZone && isTimeZone(body.timeZone) ? body.timeZone : actor.user.timeZone
  if (!actor.user.settled) await saveSettings(actor, { ...body, timeZone: currentZoneName(timeZone) })
  return c.body(null, 204)
})
