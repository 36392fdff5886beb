import { DevicesPage } from '@views/settings/devices-page'
import { credentialsOf } from '@/accounts/credentials'
import { page } from '@/http/response/page'
import { route } from '@/http/routing/route'
import { msg } from '@/i18n/message'

export const GET = route({}, async (c, { actor }) => {
  const devices = await credentialsOf(actor, 'session')
  const thisDevice = c.get('identity')?.credentialId ?? null
  return page(
    c,
    { title: msg('titles.devices') },
    <DevicesPage user={actor.user} devices={devices} thisDevice={thisDevice} />,
  )
})
