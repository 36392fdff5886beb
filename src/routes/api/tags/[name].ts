import * as z from 'zod'
import { sendJson } from '@/http/response/send'
import { route } from '@/http/routing/route'
import { ByTag, Id } from '@/model/schemas/fields'
import { deleteTag, renameTag, type TagOutcome } from '@/todos/tags'

const Done = z.object({
  changed: z.int().meta({ description: 'How many todos had the tag' }),
  skipped: z.int().meta({ description: 'How many keep it, in lists that you can only view' }),
  undoId: Id.nullable(),
})

export const PATCH = route(
  {
    surface: 'api',
    summary: 'Rename a tag, or merge it into another',
    params: ByTag,
    body: z.strictObject({ name: z.string() }),
    stream: true,
    returns: { 200: Done },
  },
  async (c, { actor, params, body }) => sendJson(c, done(await renameTag(actor, params.name, body.name))),
)

export const DELETE = route(
  {
    surface: 'api',
    summary: 'Take a tag off every todo',
    params: ByTag,
    stream: true,
    returns: { 200: Done },
  },
  async (c, { actor, params }) => sendJson(c, done(await deleteTag(actor, params.name))),
)

function done({ result, left, undoId }: TagOutcome): z.output<typeof Done> {
  return { changed: result, skipped: left, undoId }
}
