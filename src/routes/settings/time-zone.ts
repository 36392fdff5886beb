import { saveSettings } from '@/accounts/users'
import { cameFrom } from '@/http/request/urls'
import { redirect } from '@/http/response/flash'
import { ApiMe } from '@/model/schemas/api'
import { currentZoneName, zoneLabel } from '@/model/dates/zone-names'
import { route } from '@/http/routing/route'

/** Takes up the offer to switch to the device's zone, and stays on the page where it was made. */
export const POST = route({ body: ApiMe.pick({ timeZone: true }) }, async (c, { actor, body }) => {
  const timeZone = currentZoneName(body.timeZone)
  await saveSettings(actor, { timeZone })
  return redirect(c, cameFrom(c), { message: `Your time zone is now ${zoneLabel(timeZone)}` })
})
