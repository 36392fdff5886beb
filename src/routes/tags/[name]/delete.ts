import { tagDeleted } from '@views/tags/notices'
import { href } from '@/http/routing/href'
import { route } from '@/http/routing/route'
import { ByTag, From } from '@/model/schemas/fields'
import { undoFor } from '@/pages/changed'
import { longWork } from '@/pages/long-work'
import { deleteTag } from '@/todos/tags'

export const POST = route({ params: ByTag, body: From }, (c, { actor, params }) =>
  longWork(c, {
    run: (onProgress) => deleteTag(actor, params.name, onProgress),
    notice: (outcome) => ({ message: tagDeleted(params.name, outcome), undo: undoFor(outcome) }),
    back: href('/tags/:name', params),
  }),
)
