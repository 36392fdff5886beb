import * as z from 'zod'
import { editAccount } from '@/accounts/admin'
import { redirect } from '@/http/response/flash'
import { href } from '@/http/routing/href'
import { route } from '@/http/routing/route'
import { msg } from '@/i18n/message'
import { ById } from '@/model/schemas/fields'

const Edit = z.object({ admin: z.stringbool(), disabled: z.stringbool() }).partial()

export const POST = route(
  { access: 'admin', params: ById, body: Edit },
  async (c, { actor, params, body }) => {
    const { username } = await editAccount(actor, params.id, body)
    return redirect(c, href('/admin/users'), {
      message: msg('notices.userUpdated', { username: username ?? '' }),
    })
  },
)
