import { sendTodos } from '@/api/paging'
import { route } from '@/http/routing/route'
import { ApiTodo, Paging } from '@/model/schemas/api'
import { ById } from '@/model/schemas/fields'
import { readCriteria } from '@/model/search/criteria'
import { filterOf } from '@/model/search/filter'
import { getSearch } from '@/searches/queries'
import { collectTodos } from '@/todos/collection'

export const GET = route(
  {
    surface: 'api',
    summary: 'List the todos that a saved search finds',
    params: ById,
    query: Paging,
    returns: { 200: ApiTodo.array() },
  },
  async (c, { actor, params, query, self }) => {
    const criteria = readCriteria((await getSearch(actor, params.id)).query)
    const page = await collectTodos(actor, { ...query, q: criteria.q }, filterOf(criteria, actor))
    return sendTodos(c, page, self)
  },
)
