import { excerpt } from '@views/todos/notices'
import { redirect } from '@/http/response/flash'
import { href } from '@/http/routing/href'
import { route } from '@/http/routing/route'
import { msg } from '@/i18n/message'
import { ById } from '@/model/schemas/fields'
import { SearchFields } from '@/model/schemas/search'
import { fieldsOf, queryOf } from '@/model/search/criteria'
import { attempt } from '@/pages/attempt'
import { showView, ViewQuery } from '@/pages/show-view'
import { editSearch } from '@/searches/edit'

export const GET = route({ params: ById, query: ViewQuery }, (c, { params, query }) =>
  showView(c, { kind: 'search', savedId: params.id }, query),
)

export const POST = route({ params: ById, body: SearchFields }, (c, { actor, params, body }) =>
  attempt(
    c,
    async () => {
      const search = await editSearch(actor, params.id, { query: queryOf(body) })
      const message = msg('notices.searchUpdated', { name: excerpt(search.name) })
      return redirect(c, href('/searches/:id', search), { message })
    },
    ({ message }) => {
      const query = { ...fieldsOf(body), editing: params.id }
      return redirect(c, href('/search', { query }), { message, tone: 'error' })
    },
  ),
)
