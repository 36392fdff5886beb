import * as z from 'zod'
import { route } from '@/http/routing/route'
import { ById, From } from '@/model/schemas/fields'
import { sourcePage } from '@/pages/changed'
import { backToSection, pageAround } from '@/pages/sections'
import { foldSection } from '@/sections/edit'

const Fold = From.extend({ folded: z.enum(['true', 'false']) })

export const POST = route({ params: ById, body: Fold }, async (c, { actor, params, body }) => {
  const section = await foldSection(actor, params.id, body.folded === 'true')
  const { here, view } = sourcePage(c, section)
  // A section that is being added to stays open.
  const isAddedTo = view?.kind === 'list' && view.add === section.id
  return backToSection(c, section, isAddedTo ? pageAround(c, section, { isDropped: true }) : here)
})
