import { excerpt } from '@views/todos/notices'
import { redirect } from '@/http/response/flash'
import { href } from '@/http/routing/href'
import { route } from '@/http/routing/route'
import { msg } from '@/i18n/message'
import { ById } from '@/model/schemas/fields'
import { restoreSearch } from '@/searches/edit'

export const POST = route({ params: ById }, async (c, { actor, params }) => {
  const search = await restoreSearch(actor, params.id)
  const message = msg('notices.searchRestored', { name: excerpt(search.name) })
  return redirect(c, href('/searches/:id', search), { message })
})
