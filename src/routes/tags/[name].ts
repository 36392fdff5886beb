import * as z from 'zod'
import { route } from '@/http/routing/route'
import { cleanTag } from '@/model/text'
import { showView, ViewQuery } from '@/pages/show-view'

const ByTag = z.object({ name: z.string().overwrite(cleanTag).min(1) })

export const GET = route({ params: ByTag, query: ViewQuery }, (c, { params, query }) =>
  showView(c, { kind: 'tag', tag: params.name }, query),
)
