import { SettingsPage } from '@views/settings/settings-page'
import { saveSettings } from '@/accounts/users'
import { attempt } from '@/http/errors'
import { redirect } from '@/http/flash'
import { page } from '@/http/page'
import { SettingsFields } from '@/model/form-schemas'
import { href } from '@/routing/href'
import { route } from '@/routing/route'

const title = 'Settings'

export const GET = route({}, (c, { actor }) => page(c, { title }, <SettingsPage user={actor.user} />))

export const POST = route({ body: SettingsFields }, (c, { actor, body }) =>
  attempt(
    c,
    async () => {
      await saveSettings(actor, body)
      return redirect(c, href('/settings'), { message: 'Saved' })
    },
    ({ status, fields }) =>
      page(c, { title, status }, <SettingsPage user={{ ...actor.user, ...body }} errors={fields} />),
  ),
)
