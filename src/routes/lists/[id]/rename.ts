import { listHref } from '@views/todos/view-href'
import type { Ctx } from '@/http/context'
import { redirect } from '@/http/response/flash'
import { href } from '@/http/routing/href'
import { route } from '@/http/routing/route'
import { msg } from '@/i18n/message'
import { editList, ownList } from '@/lists/edit'
import { getList, listsOf } from '@/lists/queries'
import type { List } from '@/model/list'
import { nameOfList } from '@/model/list'
import { ByListId, NameForm } from '@/model/schemas/fields'
import { attempt, type Problem } from '@/pages/attempt'
import { showNamePage } from '@/pages/show-name'

export const GET = route({ params: ByListId }, async (c, { actor, params }) =>
  show(c, ownList(await listsOf(actor), params.id, 'renamed')),
)

export const POST = route({ params: ByListId, body: NameForm }, (c, { actor, params, body }) =>
  attempt(
    c,
    async () => redirect(c, listHref(await editList(actor, params.id, body))),
    async (problem) => show(c, await getList(actor, params.id), body.name, problem),
  ),
)

function show(c: Ctx, list: List, name = list.name, problem?: Problem): Promise<Response> {
  const form = {
    title: msg('titles.renameList'),
    action: href('/lists/:id/rename', list),
    back: { href: listHref(list), label: nameOfList(list) },
    name,
  }
  return showNamePage(c, form, problem)
}
