import { redirect } from '@/http/response/flash'
import { ById } from '@/model/schemas/fields'
import { href } from '@/http/routing/href'
import { route } from '@/http/routing/route'
import { discardUpload } from '@/transfer/import/uploads'

export const POST = route({ params: ById }, async (c, { actor, params }) => {
  await discardUpload(actor, params.id)
  return redirect(c, href('/settings/import'), { message: 'Nothing was imported' })
})
