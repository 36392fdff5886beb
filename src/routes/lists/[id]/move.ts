import { REORDER_LISTS } from '@views/lists/lists-page'
import * as z from 'zod'
import { referringPage } from '@/http/request/urls'
import { redirect } from '@/http/response/flash'
import { href } from '@/http/routing/href'
import { route } from '@/http/routing/route'
import { msg } from '@/i18n/message'
import { moveList } from '@/lists/edit'
import { ById, Direction } from '@/model/schemas/fields'
import { isPlainBrowser } from '@/pages/row-anchor'

export const POST = route(
  { params: ById, body: z.object({ direction: Direction }) },
  async (c, { actor, params, body }) => {
    await moveList(actor, params.id, body.direction)
    const page = referringPage(c) === REORDER_LISTS ? REORDER_LISTS : href('/lists')
    const to = isPlainBrowser(c) ? `${page}#list-${params.id}` : page
    return redirect(c, to, { message: msg(`notices.listMoved.${body.direction}`), tone: 'quiet' })
  },
)
