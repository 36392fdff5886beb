import { TodoActivity } from '@views/activity/todo-activity'
import { Heading } from '@views/parts/heading'
import * as z from 'zod'
import { activityOf } from '@/activity/todo-activity'
import { page } from '@/http/response/page'
import { href } from '@/http/routing/href'
import { route } from '@/http/routing/route'
import { msg } from '@/i18n/message'
import { loadViewer } from '@/lists/viewer'
import { ById } from '@/model/schemas/fields'
import { PAGE_SIZE } from '@/model/view'
import { getTodo } from '@/todos/find'

export const GET = route(
  { params: ById, query: z.object({ after: z.string().optional() }) },
  async (c, { actor, params, query: { after } }) => {
    const todo = await getTodo(actor, params.id)
    const viewer = await loadViewer(actor)
    const activity = await activityOf(actor, todo, { after, size: PAGE_SIZE, folded: true })
    return page(
      c,
      { title: msg('titles.activity', { title: todo.title }), viewer },
      <>
        <Heading title={todo.title} back={{ href: href('/todos/:id', todo), label: msg('views.todo') }} />
        <TodoActivity viewer={viewer} todo={todo} page={activity} />
      </>,
    )
  },
)
