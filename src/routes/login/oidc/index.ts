import * as z from 'zod'
import { authorizationUrl } from '@/accounts/oidc/provider'
import { header } from '@/http/context'
import { challengeOf, Intent, keepFlow, newFlow } from '@/http/request/oidc-flow'
import { localPath } from '@/http/request/urls'
import { providerOf, sessionCheck } from '@/http/request/ways-in'
import { seeOther, trimmedToFit } from '@/http/response/see-other'
import { href } from '@/http/routing/href'
import { route } from '@/http/routing/route'
import { msg } from '@/i18n/message'
import { Forbidden } from '@/model/errors'
import { explainingFailure, userToSetUp } from '@/pages/single-sign-on'

const Start = z.object({
  intent: Intent.default('signIn'),
  next: z.string().optional(),
  check: z.string().optional(),
})

export const GET = route({ access: 'visitor', beforeSetup: true, query: Start }, (c, { actor, query }) => {
  const provider = providerOf(c)
  const { intent, check } = query
  const next = trimmedToFit(localPath(c, query.next) ?? href(intent === 'signIn' ? '/' : '/settings'))
  const isSignedIn = !!actor?.user.username
  const isFromElsewhere = header(c, 'sec-fetch-site')?.endsWith('-site')
  // A provider's dashboard links here, and no other site may change who is signed in.
  if (intent === 'signIn' && isSignedIn && isFromElsewhere) return seeOther(c, next)

  return explainingFailure(c, next, async () => {
    if (intent !== 'signIn' && !(isSignedIn && check === sessionCheck(c))) {
      throw new Forbidden(msg('refusals.sso.fromSettings'))
    }
    await userToSetUp(c, next)
    const flow = newFlow(c, intent, next)
    const url = await authorizationUrl(provider, challengeOf(c, flow))
    keepFlow(c, flow)
    return seeOther(c, url)
  })
})
