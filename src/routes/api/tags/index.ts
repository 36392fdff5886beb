import * as z from 'zod'
import { sendPaged } from '@/api/paging'
import { route } from '@/http/routing/route'
import { loadCounts } from '@/lists/counts'
import { Paging } from '@/model/schemas/api'

const Tag = z.object({ name: z.string(), count: z.int() })

export const GET = route(
  { surface: 'api', summary: 'List the tags of open todos', query: Paging, returns: { 200: Tag.array() } },
  async (c, input) => sendPaged(c, (await loadCounts(input.actor)).tags, ({ name }) => name, input),
)
