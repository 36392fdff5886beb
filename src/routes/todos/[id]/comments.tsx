import { TodoActivity } from '@views/activity/todo-activity'
import { Heading } from '@views/parts/heading'
import * as z from 'zod'
import { addComment } from '@/comments/edit'
import { isHtmx } from '@/http/request/htmx'
import { referringPage, requestedPath } from '@/http/request/urls'
import { page } from '@/http/response/page'
import { href } from '@/http/routing/href'
import { route } from '@/http/routing/route'
import { msg } from '@/i18n/message'
import { loadViewer } from '@/lists/viewer'
import { CommentForm } from '@/model/schemas/comments'
import { ById } from '@/model/schemas/fields'
import { attempt } from '@/pages/attempt'
import { changed } from '@/pages/changed'
import { showTodo } from '@/pages/show-todo'
import { threadOf } from '@/pages/thread'
import { getTodo } from '@/todos/find'

export const GET = route(
  { params: ById, query: z.object({ after: z.string().optional() }) },
  async (c, { actor, params, query: { after } }) => {
    const todo = await getTodo(actor, params.id)
    const viewer = await loadViewer(actor)
    const thread = await threadOf(actor, todo, requestedPath(c), after)
    return page(
      c,
      { title: msg('titles.activity', { title: todo.title }), viewer },
      <>
        <Heading title={todo.title} back={{ href: href('/todos/:id', todo), label: msg('views.todo') }} />
        <TodoActivity viewer={viewer} todo={todo} thread={thread} />
      </>,
    )
  },
)

export const POST = route({ params: ById, body: CommentForm }, (c, { actor, params, body: { text } }) => {
  const add = async (): Promise<Response> => {
    const outcome = await addComment(actor, params.id, text)
    return changed(c, outcome, { message: msg('notices.commented'), tone: 'quiet' }, outcome.result)
  }
  // The script keeps what was typed, so its refusal is a toast.
  if (isHtmx(c)) return add()
  return attempt(c, add, async ({ status, message: error }) =>
    showTodo(
      c,
      await getTodo(actor, params.id),
      { here: referringPage(c), comment: { text, error } },
      status,
    ),
  )
})
