import { excerpt } from '@views/todos/notices'
import { href } from '@/http/routing/href'
import { route } from '@/http/routing/route'
import { msg } from '@/i18n/message'
import { ById, From } from '@/model/schemas/fields'
import { changed } from '@/pages/changed'
import { duplicateTodo } from '@/todos/duplicate'

export const POST = route({ params: ById, body: From }, async (c, { actor, params }) => {
  const outcome = await duplicateTodo(actor, params.id)
  const todo = outcome.result
  const message = msg('notices.duplicated', { name: excerpt(todo.title) })
  return changed(c, outcome, { message, undo: href('/todos/:id/delete', todo) }, { todo })
})
