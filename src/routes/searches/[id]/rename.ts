import type { Ctx } from '@/http/context'
import { redirect } from '@/http/response/flash'
import { href } from '@/http/routing/href'
import { route } from '@/http/routing/route'
import { msg } from '@/i18n/message'
import { ById, NameForm } from '@/model/schemas/fields'
import type { SavedSearch } from '@/model/search/saved-search'
import { attempt, type Problem } from '@/pages/attempt'
import { showNamePage } from '@/pages/show-name'
import { editSearch } from '@/searches/edit'
import { getSearch } from '@/searches/queries'

export const GET = route({ params: ById }, async (c, { actor, params }) =>
  show(c, await getSearch(actor, params.id)),
)

export const POST = route({ params: ById, body: NameForm }, (c, { actor, params, body }) =>
  attempt(
    c,
    async () => redirect(c, href('/searches/:id', await editSearch(actor, params.id, body))),
    async (problem) => show(c, await getSearch(actor, params.id), body.name, problem),
  ),
)

function show(c: Ctx, search: SavedSearch, name = search.name, problem?: Problem): Promise<Response> {
  const form = {
    title: msg('search.rename'),
    action: href('/searches/:id/rename', search),
    back: { href: href('/searches/:id', search), label: search.name },
    name,
  }
  return showNamePage(c, form, problem)
}
