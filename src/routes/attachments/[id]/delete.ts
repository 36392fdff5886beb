import { removeAttachment } from '@/attachments/remove'
import { href } from '@/http/routing/href'
import { route } from '@/http/routing/route'
import { msg } from '@/i18n/message'
import { ById, From } from '@/model/schemas/fields'
import { changed } from '@/pages/changed'

export const POST = route({ params: ById, body: From }, async (c, { actor, params }) => {
  const outcome = await removeAttachment(actor, params.id)
  return changed(c, outcome, {
    message: msg('attachments.removed', { filename: outcome.result.filename }),
    undo: href('/attachments/:id/restore', params),
  })
})
