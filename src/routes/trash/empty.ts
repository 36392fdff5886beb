import { href } from '@/http/routing/href'
import { route } from '@/http/routing/route'
import { msg } from '@/i18n/message'
import { longWork } from '@/pages/long-work'
import { emptyTrash } from '@/todos/destroy'

export const POST = route({}, (c, { actor }) =>
  longWork(c, {
    run: (onProgress) => emptyTrash(actor, onProgress),
    notice: () => ({ message: msg('notices.trashEmptied') }),
    back: href('/trash'),
  }),
)
