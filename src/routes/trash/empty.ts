import { redirect } from '@/http/flash'
import { href } from '@/routing/href'
import { route } from '@/routing/route'
import { emptyTrash } from '@/todos/trash'

export const POST = route({}, async (c, { actor }) => {
  await emptyTrash(actor)
  return redirect(c, href('/trash'), { message: 'Emptied the trash' })
})
