import * as z from 'zod'
import { showView, ViewQuery } from '@/pages/show-view'
import { cleanTag } from '@/model/text'
import { route } from '@/http/routing/route'

const ByTag = z.object({ name: z.string().overwrite(cleanTag).min(1) })

export const GET = route({ params: ByTag, query: ViewQuery }, (c, { params, query }) =>
  showView(c, { kind: 'tag', tag: params.name }, query),
)
