import * as z from 'zod'
import { sendJson } from '@/http/response/send'
import { route } from '@/http/routing/route'
import { ApiMember } from '@/model/schemas/api'
import { ByMember, GuestRole } from '@/model/schemas/fields'
import { changeRole, removeMember } from '@/sharing/membership'

const NewRole = z.strictObject({
  role: GuestRole,
  userId: z.unknown().optional(),
  username: z.unknown().optional(),
})

export const PATCH = route(
  {
    surface: 'api',
    summary: "Change a member's role",
    params: ByMember,
    body: NewRole,
    returns: { 200: ApiMember },
  },
  async (c, { actor, params, body }) =>
    sendJson(c, await changeRole(actor, params.id, params.userId, body.role)),
)

export const DELETE = route(
  { surface: 'api', summary: 'Remove a member, or leave', params: ByMember, returns: { 204: null } },
  async (c, { actor, params }) => {
    await removeMember(actor, params.id, params.userId)
    return c.body(null, 204)
  },
)
