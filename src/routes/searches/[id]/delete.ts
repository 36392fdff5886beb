import { excerpt } from '@views/todos/notices'
import { redirect } from '@/http/response/flash'
import { href } from '@/http/routing/href'
import { route } from '@/http/routing/route'
import { msg } from '@/i18n/message'
import { ById } from '@/model/schemas/fields'
import { deleteSearch } from '@/searches/edit'

export const POST = route({ params: ById }, async (c, { actor, params }) => {
  const search = await deleteSearch(actor, params.id)
  return redirect(c, href('/'), {
    message: msg('notices.searchDeleted', { name: excerpt(search.name) }),
    undo: href('/searches/:id/restore', search),
  })
})
