import { redirect } from '@/http/response/flash'
import { href } from '@/http/routing/href'
import { route } from '@/http/routing/route'
import { msg } from '@/i18n/message'
import { emptyTrash } from '@/todos/trash'

export const POST = route({}, async (c, { actor }) => {
  await emptyTrash(actor)
  return redirect(c, href('/trash'), { message: msg('notices.trashEmptied') })
})
