import { excerpt } from '@views/todos/notices'
import { languageOf } from '@/http/request/language'
import { href } from '@/http/routing/href'
import { route } from '@/http/routing/route'
import { msg } from '@/i18n/message'
import { ByListId } from '@/model/schemas/fields'
import { longWork } from '@/pages/long-work'
import { fillListCopy, startListCopy } from '@/todos/duplicate-list'

export const POST = route({ params: ByListId }, async (c, { actor, params }) => {
  const copy = await startListCopy(actor, params.id, languageOf(c))
  return longWork(c, {
    run: (onProgress) => fillListCopy(actor, copy, onProgress),
    back: href('/lists/:id', copy.list),
    notice: (list) => ({
      message: msg('notices.listDuplicated', { name: excerpt(list.name) }),
      undo: href('/lists/:id/delete', list),
    }),
  })
})
