import type { Actor } from '@/db/actor'
import type { Ctx } from '@/http/context'
import { type Route, route } from '@/http/routing/route'
import { msg } from '@/i18n/message'
import { TooLarge } from '@/model/errors'

/** vdirsyncer names all of a list's todos in one multiget. This is room for about 65,000. */
const REPORT_MEGABYTES = 8

/** Most servers never meet a calendar app, so the rest of CalDAV loads on first use. */
async function answer(c: Ctx, { actor }: { actor: Actor }): Promise<Response> {
  const { answerDav } = await import('./methods')
  return answerDav(c, actor)
}

export const davRoute: Route = route({ surface: 'dav' }, answer)

export const reportRoute: Route = route(
  {
    surface: 'dav',
    upload: REPORT_MEGABYTES * 1024 * 1024,
    tooLarge: () => new TooLarge(msg('refusals.request.tooLarge', { megabytes: REPORT_MEGABYTES })),
  },
  answer,
)
