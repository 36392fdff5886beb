import { deleteComment } from '@/comments/edit'
import { href } from '@/http/routing/href'
import { route } from '@/http/routing/route'
import { msg } from '@/i18n/message'
import { ById, From } from '@/model/schemas/fields'
import { changed } from '@/pages/changed'

export const POST = route({ params: ById, body: From }, async (c, { actor, params }) => {
  const outcome = await deleteComment(actor, params.id)
  const notice = { message: msg('notices.commentDeleted'), undo: href('/comments/:id/restore', params) }
  return changed(c, outcome, notice, outcome.result)
})
