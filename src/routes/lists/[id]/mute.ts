import { listHref } from '@views/todos/view-href'
import * as z from 'zod'
import { redirect } from '@/http/response/flash'
import { route } from '@/http/routing/route'
import { msg } from '@/i18n/message'
import { editList } from '@/lists/edit'
import { ByListId } from '@/model/schemas/fields'

export const POST = route(
  { params: ByListId, body: z.object({ muted: z.stringbool() }) },
  async (c, { actor, params, body }) => {
    const list = await editList(actor, params.id, body)
    return redirect(c, listHref(list), { message: msg(list.muted ? 'notices.muted' : 'notices.unmuted') })
  },
)
