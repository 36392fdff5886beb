import { listHref } from '@views/todos/view-href'
import type { Ctx } from '@/http/context'
import { redirect } from '@/http/response/flash'
import { href } from '@/http/routing/href'
import { route } from '@/http/routing/route'
import { msg } from '@/i18n/message'
import { createList } from '@/lists/edit'
import { NameForm } from '@/model/schemas/fields'
import { attempt, type Problem } from '@/pages/attempt'
import { showNamePage } from '@/pages/show-name'

export const GET = route({}, (c) => show(c))

export const POST = route({ body: NameForm }, (c, { actor, body }) =>
  attempt(
    c,
    async () => redirect(c, listHref(await createList(actor, body))),
    (problem) => show(c, body.name, problem),
  ),
)

function show(c: Ctx, name?: string, problem?: Problem): Promise<Response> {
  const form = {
    title: msg('titles.newList'),
    action: href('/lists/new'),
    submit: msg('listForm.create'),
    back: { href: href('/lists'), label: msg('titles.lists') },
    name,
  }
  return showNamePage(c, form, problem)
}
