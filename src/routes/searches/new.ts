import type { Ctx } from '@/http/context'
import { redirect } from '@/http/response/flash'
import { href } from '@/http/routing/href'
import { route } from '@/http/routing/route'
import { msg } from '@/i18n/message'
import { NameForm } from '@/model/schemas/fields'
import { SearchFields } from '@/model/schemas/search'
import { fieldsOf, queryOf, type SearchCriteria } from '@/model/search/criteria'
import { attempt, type Problem } from '@/pages/attempt'
import { showNamePage } from '@/pages/show-name'
import { saveSearch } from '@/searches/edit'

export const GET = route({ query: SearchFields }, (c, { query }) => show(c, query))

export const POST = route({ query: SearchFields, body: NameForm }, (c, { actor, query, body }) =>
  attempt(
    c,
    async () => {
      const search = await saveSearch(actor, { name: body.name, query: queryOf(query) })
      return redirect(c, href('/searches/:id', search))
    },
    (problem) => show(c, query, body.name, problem),
  ),
)

function show(c: Ctx, criteria: SearchCriteria, name?: string, problem?: Problem): Promise<Response> {
  const query = fieldsOf(criteria)
  const form = {
    title: msg('search.save'),
    action: href('/searches/new', { query }),
    back: { href: href('/search', { query }), label: msg('views.search') },
    name,
    errors: problem?.fields.query ? { form: problem.message } : problem?.fields,
  }
  return showNamePage(c, form, problem)
}
