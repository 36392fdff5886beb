import { excerpt } from '@views/todos/notices'
import { redirect } from '@/http/response/flash'
import { href } from '@/http/routing/href'
import { route } from '@/http/routing/route'
import { msg } from '@/i18n/message'
import { trashList } from '@/lists/edit'
import { ByListId } from '@/model/schemas/fields'

export const POST = route({ params: ByListId }, async (c, { actor, params }) => {
  const list = await trashList(actor, params.id)
  return redirect(c, href('/'), {
    message: msg('notices.listDeleted', { name: excerpt(list.name) }),
    undo: href('/lists/:id/restore', list),
  })
})
