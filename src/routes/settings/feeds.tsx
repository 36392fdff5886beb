import { FeedsPage } from '@views/settings/feeds-page'
import * as z from 'zod'
import { credentialsOf } from '@/accounts/credentials'
import type { Actor } from '@/db/actor'
import { createFeed } from '@/feeds/links'
import type { Ctx } from '@/http/context'
import { originOf } from '@/http/request/urls'
import { page } from '@/http/response/page'
import { href } from '@/http/routing/href'
import { route } from '@/http/routing/route'
import { msg } from '@/i18n/message'
import { loadViewer } from '@/lists/viewer'

export const GET = route({}, (c, { actor }) => show(c, actor))

/** Answers with the page, not a redirect, because the link is not stored and can be shown only now. */
export const POST = route(
  { body: z.object({ listId: z.string().optional() }) },
  async (c, { actor, body }) => {
    const secret = await createFeed(actor, body.listId)
    return show(c, actor, originOf(c) + href('/feeds/:token', { token: `${secret}.ics` }))
  },
)

async function show(c: Ctx, actor: Actor, link?: string): Promise<Response> {
  const viewer = await loadViewer(actor)
  const feeds = await credentialsOf(actor, 'feed')
  return page(c, { title: msg('feeds.title'), viewer }, <FeedsPage {...{ viewer, feeds, link }} />)
}
