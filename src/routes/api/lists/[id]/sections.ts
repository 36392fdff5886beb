import { apiSection } from '@/api/serializers'
import { sendJson } from '@/http/response/send'
import { route } from '@/http/routing/route'
import { getList } from '@/lists/queries'
import { ApiSection, NewSection } from '@/model/schemas/api'
import { ByListId } from '@/model/schemas/fields'
import { addSection } from '@/sections/edit'
import { sectionsOf } from '@/sections/queries'

export const GET = route(
  {
    surface: 'api',
    summary: "List a list's sections, in order",
    params: ByListId,
    returns: { 200: ApiSection.array() },
  },
  async (c, { actor, params }) => {
    const list = await getList(actor, params.id)
    return sendJson(c, (await sectionsOf(actor.db.read, list.id)).map(apiSection))
  },
)

export const POST = route(
  {
    surface: 'api',
    summary: 'Add a section',
    params: ByListId,
    body: NewSection,
    returns: { 201: ApiSection },
  },
  async (c, { actor, params, body }) =>
    sendJson(c, apiSection(await addSection(actor, params.id, body)), 201),
)
