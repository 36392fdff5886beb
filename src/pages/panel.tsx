import type { Markup } from '@views/markup'
import { PanelPage } from '@views/todos/panels'
import type { StatusCode } from 'hono/utils/http-status'
import { actorOf, type Ctx } from '@/http/context'
import { localPath } from '@/http/request/urls'
import { page } from '@/http/response/page'
import { getList } from '@/lists/queries'
import type { Todo } from '@/model/todo/todo'
import { getTodo } from '@/todos/find'
import { sourcePage } from './changed'

export interface PanelSubject {
  todo: Todo
  /** The page that the todo's row is on. */
  from: string
}

export async function todoToChange(c: Ctx, id: string): Promise<PanelSubject> {
  const todo = await getTodo(actorOf(c), id)
  await getList(actorOf(c), todo.listId, 'editor')
  return { todo, from: localPath(c, c.req.query('from')) ?? sourcePage(c, todo).here }
}

/** A row's panel on a page of its own. htmx picks the panel out of it, and puts it in the row. */
export function panelPage(
  c: Ctx,
  subject: PanelSubject,
  panel: Markup,
  status?: StatusCode,
): Promise<Response> {
  return page(c, { title: subject.todo.title, status }, <PanelPage {...subject}>{panel}</PanelPage>)
}
