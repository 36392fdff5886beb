import type { Markup } from '@views/markup'
import { PanelPage } from '@views/todos/panels'
import type { StatusCode } from 'hono/utils/http-status'
import { getList } from '@/lists/queries'
import type { Todo } from '@/model/todo/todo'
import { getTodo } from '@/todos/find'
import { localPath } from '@/http/request/urls'
import { pageBehind } from './changed'
import { actorOf, type Ctx } from '@/http/context'
import { page } from '@/http/response/page'

export interface Panelled {
  todo: Todo
  /** The page that the todo's row is on. */
  from: string
}

export async function todoToChange(c: Ctx, id: string): Promise<Panelled> {
  const todo = await getTodo(actorOf(c), id)
  await getList(actorOf(c), todo.listId, 'editor')
  return { todo, from: localPath(c, c.req.query('from')) ?? pageBehind(c, todo).here }
}

/** A row's panel on a page of its own. htmx picks the panel out of it, and puts it in the row. */
export function panelPage(c: Ctx, panelled: Panelled, panel: Markup, status?: StatusCode): Promise<Response> {
  return page(c, { title: panelled.todo.title, status }, <PanelPage {...panelled}>{panel}</PanelPage>)
}
