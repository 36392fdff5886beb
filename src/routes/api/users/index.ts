import * as z from 'zod'
import { addAccount, allAccounts } from '@/accounts/admin'
import { sendPaged } from '@/api/paging'
import { sendJson } from '@/http/response/send'
import { route } from '@/http/routing/route'
import { ApiAccount, Paging } from '@/model/schemas/api'

const NewAccount = z.strictObject({ username: z.string(), password: z.string() })

export const GET = route(
  {
    surface: 'api',
    summary: 'List the users',
    access: 'admin',
    query: Paging,
    returns: { 200: ApiAccount.array() },
  },
  async (c, input) => sendPaged(c, await allAccounts(input.actor.db.read), ({ id }) => id, input),
)

export const POST = route(
  { surface: 'api', summary: 'Add a user', access: 'admin', body: NewAccount, returns: { 201: ApiAccount } },
  async (c, { actor, body }) => sendJson(c, await addAccount(actor, body), 201),
)
