import { editAccount } from '@/accounts/admin'
import { sendJson } from '@/http/response/send'
import { route } from '@/http/routing/route'
import { AccountChanges, ApiAccount } from '@/model/schemas/api'
import { ById } from '@/model/schemas/fields'

export const PATCH = route(
  {
    surface: 'api',
    summary: 'Disable, enable, promote or demote a user',
    access: 'admin',
    params: ById,
    body: AccountChanges,
    returns: { 200: ApiAccount },
  },
  async (c, { actor, params, body }) => sendJson(c, await editAccount(actor, params.id, body)),
)
