import { quoted } from '@views/todos/notices'
import { listHref } from '@views/todos/view-href'
import { redirect } from '@/http/flash'
import { restoreList } from '@/lists/organise'
import { ById } from '@/model/schemas'
import { route } from '@/routing/route'

export const POST = route({ params: ById }, async (c, { actor, params }) => {
  const list = await restoreList(actor, params.id)
  return redirect(c, listHref(list), { message: `Restored ${quoted(list.name)}` })
})
