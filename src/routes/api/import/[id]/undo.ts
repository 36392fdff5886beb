import * as z from 'zod'
import { sendJson } from '@/http/response/send'
import { route } from '@/http/routing/route'
import { ById } from '@/model/schemas/fields'
import { undoImport } from '@/transfer/import/undo'

const Undone = z.object({
  removed: z.int(),
  trashed: z.int().meta({ description: 'Todos that were changed since, and so went to the trash' }),
})

export const POST = route(
  { surface: 'api', summary: 'Take back an import', stream: true, params: ById, returns: { 200: Undone } },
  async (c, { actor, params }) => {
    const { removed, trashed } = await undoImport(actor, params.id)
    return sendJson(c, { removed, trashed })
  },
)
