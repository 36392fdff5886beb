import { excerpt } from '@views/todos/notices'
import { href } from '@/http/routing/href'
import { route } from '@/http/routing/route'
import { msg } from '@/i18n/message'
import { ById, From } from '@/model/schemas/fields'
import { longWork } from '@/pages/long-work'
import { pageAround } from '@/pages/sections'
import { deleteSection } from '@/sections/delete'
import { getSection } from '@/sections/queries'

export const POST = route({ params: ById, body: From }, async (c, { actor, params: { id } }) => {
  const section = await getSection(actor, id, 'editor')
  return longWork(c, {
    run: (onProgress) => deleteSection(actor, id, onProgress),
    back: pageAround(c, section, { isDropped: true }),
    notice: ({ undoId }) => ({
      message: msg('sections.deleted', { name: excerpt(section.name) }),
      undo: href('/sections/:id/restore', { id }, { query: { undo: undoId ?? undefined } }),
    }),
  })
})
