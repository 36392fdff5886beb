import { linkToNext } from '@/api/paging'
import { addComment } from '@/comments/edit'
import { commentsOn } from '@/comments/queries'
import { sendJson } from '@/http/response/send'
import { route } from '@/http/routing/route'
import { Paging } from '@/model/schemas/api'
import { ApiComment, NewComment } from '@/model/schemas/comments'
import { ById } from '@/model/schemas/fields'
import { getTodo } from '@/todos/find'

export const GET = route(
  {
    surface: 'api',
    summary: "List a todo's comments, oldest first",
    params: ById,
    query: Paging,
    returns: { 200: ApiComment.array() },
  },
  async (c, { actor, params, query: { after, limit }, self }) => {
    const todo = await getTodo(actor, params.id)
    const { comments, next } = await commentsOn(actor.db.read, todo, { after, size: limit })
    if (next) linkToNext(c, next, self)
    return sendJson(c, comments)
  },
)

export const POST = route(
  {
    surface: 'api',
    summary: 'Comment on a todo',
    params: ById,
    body: NewComment,
    returns: { 201: ApiComment },
  },
  async (c, { actor, params, body }) => {
    const { result } = await addComment(actor, params.id, body.text ?? '')
    return sendJson(c, result.comment, 201)
  },
)
