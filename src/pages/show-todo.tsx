import { TodoActivity } from '@views/activity/todo-activity'
import type { Draft } from '@views/todos/composer'
import { DetailsForm } from '@views/todos/details-form'
import { DetailsPage } from '@views/todos/details-page'
import type { StatusCode } from 'hono/utils/http-status'
import { activityOf } from '@/activity/todo-activity'
import { actorOf, type Ctx } from '@/http/context'
import { page } from '@/http/response/page'
import { membersOf } from '@/lists/members'
import { pickList } from '@/lists/queries'
import { loadViewer } from '@/lists/viewer'
import type { FieldErrors } from '@/model/errors'
import { formOf, type TodoForm } from '@/model/todo/form'
import type { Todo } from '@/model/todo/todo'
import { findTodo } from '@/todos/find'
import { pageOf } from '@/todos/paging'
import { addedBeyond, rowsWanted } from './show-view'

const RECENT_ACTIVITY = 10

interface Extras {
  after?: string
  /** The id of a subtask just added. */
  added?: string
  status?: StatusCode
  form?: TodoForm
  errors?: FieldErrors
  draft?: Draft
}

export async function showTodo(
  c: Ctx,
  todo: Todo,
  { after, added, status, form = formOf(todo), errors, draft }: Extras,
): Promise<Response> {
  const actor = actorOf(c)
  const viewer = await loadViewer(actor)
  const list = pickList(viewer.lists, todo.listId)
  const members = await membersOf(actor.db.read, list.id)
  const parent = todo.parentId ? await findTodo(actor, todo.parentId) : undefined
  const view = { kind: 'todo', id: todo.id } as const
  const subtasks = await pageOf(actor, viewer, view, { after, size: rowsWanted(c) })
  const beyond = await addedBeyond(subtasks, added, actor, { viewer, view })
  if (beyond) subtasks.todos.push(beyond)
  const activity = await activityOf(actor, todo, { size: RECENT_ACTIVITY })
  const content = (
    <>
      <DetailsPage {...{ viewer, todo, list, parent, subtasks, draft }}>
        <DetailsForm {...{ viewer, todo, members, form, errors }} />
      </DetailsPage>
      <TodoActivity viewer={viewer} todo={todo} page={activity} />
    </>
  )
  return page(c, { title: todo.title, viewer, status }, content)
}
