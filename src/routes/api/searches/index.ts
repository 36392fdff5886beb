import { sendPaged } from '@/api/paging'
import { originOf } from '@/http/request/urls'
import { sendJson } from '@/http/response/send'
import { href } from '@/http/routing/href'
import { route } from '@/http/routing/route'
import { Paging } from '@/model/schemas/api'
import { ApiSearch, NewSearch } from '@/model/schemas/search'
import { saveSearch } from '@/searches/edit'
import { searchesOf } from '@/searches/queries'

export const GET = route(
  { surface: 'api', summary: 'List your saved searches', query: Paging, returns: { 200: ApiSearch.array() } },
  async (c, input) => {
    const { db, user } = input.actor
    return sendPaged(c, await searchesOf(db.read, user.id), ({ id }) => id, input)
  },
)

export const POST = route(
  { surface: 'api', summary: 'Save a search', body: NewSearch, returns: { 201: ApiSearch } },
  async (c, { actor, body }) => {
    const search = await saveSearch(actor, body)
    c.header('Location', originOf(c) + href('/api/searches/:id', search))
    return sendJson(c, search, 201)
  },
)
