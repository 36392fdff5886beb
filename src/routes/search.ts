import { route } from '@/http/routing/route'
import { Id, orBlank } from '@/model/schemas/fields'
import { SearchFields } from '@/model/schemas/search'
import { searchAt } from '@/model/view-address'
import { showView, ViewQuery } from '@/pages/show-view'

const Query = ViewQuery.extend({ ...SearchFields.shape, editing: orBlank(Id) })

export const GET = route({ query: Query }, (c, { query }) =>
  showView(c, searchAt(new URL(c.req.url).search), query),
)
