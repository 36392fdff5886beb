import { listHref } from '@views/todos/view-href'
import * as z from 'zod'
import { referringPage } from '@/http/request/urls'
import { redirect } from '@/http/response/flash'
import { route } from '@/http/routing/route'
import { msg } from '@/i18n/message'
import { editList } from '@/lists/edit'
import { SORTS } from '@/model/list'
import { ByListId } from '@/model/schemas/fields'

export const POST = route(
  { params: ByListId, body: z.object({ sort: z.enum(SORTS) }) },
  async (c, { actor, params, body }) => {
    const list = await editList(actor, params.id, body)
    // A later page's cursor belongs to the old order.
    const back = referringPage(c, listHref(list)).replace(/[?&]after=.*/, '')
    return redirect(c, back, { message: msg('notices.sorted'), tone: 'quiet' })
  },
)
