import { SharePage } from '@views/lists/share-page'
import * as z from 'zod'
import type { Actor } from '@/db/actor'
import type { Ctx } from '@/http/context'
import { originOf } from '@/http/request/urls'
import { page } from '@/http/response/page'
import { href } from '@/http/routing/href'
import { route } from '@/http/routing/route'
import { msg } from '@/i18n/message'
import { getMembers } from '@/lists/members'
import { getList } from '@/lists/queries'
import { nameOfList } from '@/model/list'
import { ByListId, GuestRole } from '@/model/schemas/fields'
import { createInvite, openInvites } from '@/sharing/invites'

export const GET = route({ params: ByListId }, (c, { actor, params }) => show(c, actor, params.id))

/** Answers with the page, not a redirect, because the link is not stored and can be shown only now. */
export const POST = route(
  { params: ByListId, body: z.object({ role: GuestRole }) },
  async (c, { actor, params, body }) => {
    const { secret } = await createInvite(actor, params.id, body.role)
    return show(c, actor, params.id, originOf(c) + href('/invites/:token', { token: secret }))
  },
)

async function show(c: Ctx, actor: Actor, listId: string, link?: string): Promise<Response> {
  const list = await getList(actor, listId)
  const members = await getMembers(actor, list.id)
  const invites = list.role === 'owner' ? await openInvites(actor, list.id) : []
  return page(
    c,
    { title: msg('titles.shareList', { name: nameOfList(list) }) },
    <SharePage user={actor.user} {...{ list, members, invites, link }} />,
  )
}
