import { route } from '@/http/routing/route'
import { msg } from '@/i18n/message'
import { ById, Direction, From } from '@/model/schemas/fields'
import { backToSection, pageAround } from '@/pages/sections'
import { moveSection } from '@/sections/edit'

export const POST = route(
  { params: ById, body: From.extend({ direction: Direction }) },
  async (c, { actor, params, body }) => {
    const section = await moveSection(actor, params.id, body.direction)
    return backToSection(c, section, pageAround(c, section), {
      message: msg('sections.moved'),
      tone: 'quiet',
    })
  },
)
