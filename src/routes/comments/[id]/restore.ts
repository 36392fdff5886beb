import { restoreComment } from '@/comments/edit'
import { route } from '@/http/routing/route'
import { msg } from '@/i18n/message'
import { ById, From } from '@/model/schemas/fields'
import { changed } from '@/pages/changed'

export const POST = route({ params: ById, body: From }, async (c, { actor, params }) => {
  const outcome = await restoreComment(actor, params.id)
  return changed(c, outcome, { message: msg('notices.undone') }, outcome.result)
})
