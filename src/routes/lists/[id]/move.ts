import * as z from 'zod'
import { redirect } from '@/http/response/flash'
import { href } from '@/http/routing/href'
import { route } from '@/http/routing/route'
import { msg } from '@/i18n/message'
import { moveList } from '@/lists/edit'
import { ById, Direction } from '@/model/schemas/fields'

export const POST = route(
  { params: ById, body: z.object({ direction: Direction }) },
  async (c, { actor, params, body }) => {
    await moveList(actor, params.id, body.direction)
    return redirect(c, href('/lists'), { message: msg(`notices.listMoved.${body.direction}`), tone: 'quiet' })
  },
)
