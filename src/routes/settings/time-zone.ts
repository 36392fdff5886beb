import { saveSettings } from '@/accounts/users'
import { referringPage } from '@/http/request/urls'
import { redirect } from '@/http/response/flash'
import { route } from '@/http/routing/route'
import { msg } from '@/i18n/message'
import { currentZoneName, zoneLabel } from '@/model/dates/zone-names'
import { ApiMe } from '@/model/schemas/api'

/** Takes up the offer to switch to the device's zone, and stays on the page where it was made. */
export const POST = route({ body: ApiMe.pick({ timeZone: true }) }, async (c, { actor, body }) => {
  const timeZone = currentZoneName(body.timeZone)
  await saveSettings(actor, { timeZone })
  return redirect(c, referringPage(c), {
    message: msg('notices.timeZoneChanged', { zone: zoneLabel(timeZone) }),
  })
})
