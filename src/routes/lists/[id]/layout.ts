import { listHref } from '@views/todos/view-href'
import * as z from 'zod'
import { redirect } from '@/http/response/flash'
import { route } from '@/http/routing/route'
import { editList } from '@/lists/edit'
import { LIST_LAYOUTS } from '@/model/list'
import { ByListId } from '@/model/schemas/fields'

export const POST = route(
  { params: ByListId, body: z.object({ layout: z.enum(LIST_LAYOUTS) }) },
  async (c, { actor, params, body }) => redirect(c, listHref(await editList(actor, params.id, body))),
)
