import { redirect } from '@/http/response/flash'
import { href } from '@/http/routing/href'
import { route } from '@/http/routing/route'
import { ById } from '@/model/schemas/fields'
import { undoImport } from '@/transfer/import/undo'

export const POST = route({ stream: true, params: ById }, async (c, { actor, params }) => {
  await undoImport(actor, params.id)
  return redirect(c, href('/settings/import/:id', params))
})
