import { redirect } from '@/http/response/flash'
import { href } from '@/http/routing/href'
import { route } from '@/http/routing/route'
import { msg } from '@/i18n/message'
import { ById } from '@/model/schemas/fields'
import { discardUpload } from '@/transfer/import/uploads'

export const POST = route({ params: ById }, async (c, { actor, params }) => {
  await discardUpload(actor, params.id)
  return redirect(c, href('/settings/import'), { message: msg('notices.importCancelled') })
})
