import { type PasswordState, SettingsPage } from '@views/settings/settings-page'
import { hasPassword, saveSettings } from '@/accounts/users'
import type { Actor } from '@/db/actor'
import type { Ctx } from '@/http/context'
import { identifyRequest } from '@/http/middleware/authenticate'
import { isSecureOrigin, originOf } from '@/http/request/urls'
import { redirect } from '@/http/response/flash'
import { page } from '@/http/response/page'
import { href } from '@/http/routing/href'
import { route } from '@/http/routing/route'
import { msg } from '@/i18n/message'
import { languageTags, ownName } from '@/languages'
import { loadViewer } from '@/lists/viewer'
import { SettingsFields } from '@/model/schemas/forms'
import type { Settings } from '@/model/user'
import { attempt, type Problem } from '@/pages/attempt'
import { singleSignOnSettings } from '@/pages/single-sign-on'

export const GET = route({}, (c, { actor }) => show(c, actor))

export const POST = route({ body: SettingsFields }, (c, { actor, body }) =>
  attempt(
    c,
    async () => {
      await saveSettings(actor, body)
      // The notice must be in the language that has just been chosen.
      c.set('identity', (await identifyRequest(c)) ?? undefined)
      return redirect(c, href('/settings'), { message: msg('notices.saved') })
    },
    (problem) => show(c, actor, body, problem),
  ),
)

async function show(c: Ctx, actor: Actor, chosen?: Partial<Settings>, problem?: Problem): Promise<Response> {
  const viewer = await loadViewer(actor)
  const content = (
    <SettingsPage
      user={{ ...actor.user, ...chosen }}
      lists={viewer.lists}
      languages={languageTags().map((tag) => [tag, ownName(tag)])}
      secure={isSecureOrigin(originOf(c))}
      errors={problem?.fields}
      password={await passwordState(c, actor)}
      singleSignOn={await singleSignOnSettings(c)}
    />
  )
  return page(c, { title: msg('titles.settings'), viewer, status: problem?.status }, content)
}

async function passwordState(c: Ctx, { db, user }: Actor): Promise<PasswordState> {
  if (!c.env.config.passwordLogin) return 'off'
  return (await hasPassword(db.read, user.id)) ? 'set' : 'unset'
}
