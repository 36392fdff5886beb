import { deleteComment, editComment } from '@/comments/edit'
import { sendJson } from '@/http/response/send'
import { route } from '@/http/routing/route'
import { ApiComment, CommentChanges } from '@/model/schemas/comments'
import { ById } from '@/model/schemas/fields'

export const PATCH = route(
  {
    surface: 'api',
    summary: 'Change a comment of your own',
    params: ById,
    body: CommentChanges,
    returns: { 200: ApiComment },
  },
  async (c, { actor, params, body }) => {
    const { result } = await editComment(actor, params.id, body.text)
    return sendJson(c, result.comment)
  },
)

export const DELETE = route(
  { surface: 'api', summary: 'Delete a comment of your own', params: ById, returns: { 204: null } },
  async (c, { actor, params }) => {
    await deleteComment(actor, params.id)
    return c.body(null, 204)
  },
)
