import { changed } from '@/pages/changed'
import { ById, From } from '@/model/schemas/fields'
import { route } from '@/http/routing/route'
import { undo } from '@/todos/undo'

export const POST = route({ params: ById, body: From }, async (c, { actor, params }) =>
  changed(c, await undo(actor, params.id), { message: 'Undone' }),
)
