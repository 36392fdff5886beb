import { apiSection } from '@/api/serializers'
import { sendJson } from '@/http/response/send'
import { route } from '@/http/routing/route'
import { ApiSection, SectionChanges } from '@/model/schemas/api'
import { ById } from '@/model/schemas/fields'
import { deleteSection } from '@/sections/delete'
import { editSection } from '@/sections/edit'

export const PATCH = route(
  {
    surface: 'api',
    summary: 'Rename or reorder a section',
    params: ById,
    body: SectionChanges,
    returns: { 200: ApiSection },
  },
  async (c, { actor, params, body }) => sendJson(c, apiSection(await editSection(actor, params.id, body))),
)

export const DELETE = route(
  {
    surface: 'api',
    summary: 'Delete a section. Its todos stay in the list',
    params: ById,
    returns: { 204: null },
  },
  async (c, { actor, params }) => {
    const { undoId } = await deleteSection(actor, params.id)
    if (undoId) c.header('Undo-Id', undoId)
    return c.body(null, 204)
  },
)
