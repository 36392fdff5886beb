import { excerpt } from '@views/todos/notices'
import { listHref } from '@views/todos/view-href'
import { redirect } from '@/http/response/flash'
import { route } from '@/http/routing/route'
import { msg } from '@/i18n/message'
import { restoreList } from '@/lists/edit'
import { ById } from '@/model/schemas/fields'

export const POST = route({ params: ById }, async (c, { actor, params }) => {
  const list = await restoreList(actor, params.id)
  return redirect(c, listHref(list), { message: msg('notices.listRestored', { name: excerpt(list.name) }) })
})
