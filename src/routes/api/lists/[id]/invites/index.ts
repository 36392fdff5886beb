import * as z from 'zod'
import { sendPaged } from '@/api/paging'
import { originOf } from '@/http/request/urls'
import { sendJson } from '@/http/response/send'
import { href } from '@/http/routing/href'
import { route } from '@/http/routing/route'
import { ApiInvite, Paging } from '@/model/schemas/api'
import { ByListId, GuestRole } from '@/model/schemas/fields'
import { createInvite, openInvites } from '@/sharing/invites'

export const GET = route(
  {
    surface: 'api',
    summary: 'List the invites that are still open',
    params: ByListId,
    query: Paging,
    returns: { 200: ApiInvite.array() },
  },
  async (c, input) => sendPaged(c, await openInvites(input.actor, input.params.id), ({ id }) => id, input),
)

export const POST = route(
  {
    surface: 'api',
    summary: 'Create a single-use invite link',
    params: ByListId,
    body: z.strictObject({ role: GuestRole }),
    returns: { 201: ApiInvite.extend({ url: z.url() }) },
  },
  async (c, { actor, params, body }) => {
    const { secret, ...invite } = await createInvite(actor, params.id, body.role)
    return sendJson(c, { ...invite, url: originOf(c) + href('/invites/:token', { token: secret }) }, 201)
  },
)
