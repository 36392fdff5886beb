import { route } from '@/http/routing/route'
import { msg } from '@/i18n/message'
import { ById, From } from '@/model/schemas/fields'
import { changedInSlices } from '@/pages/whole-list'
import { undo } from '@/todos/undo'

export const POST = route({ params: ById, body: From }, (c, { actor, params }) =>
  changedInSlices(c, {
    run: (onProgress) => undo(actor, params.id, onProgress),
    notice: () => ({ message: msg('notices.undone') }),
  }),
)
