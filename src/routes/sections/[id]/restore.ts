import * as z from 'zod'
import { route } from '@/http/routing/route'
import { msg } from '@/i18n/message'
import { ById, From, Id } from '@/model/schemas/fields'
import { longWork } from '@/pages/long-work'
import { pageAround } from '@/pages/sections'
import { restoreSection } from '@/sections/delete'
import { getSection } from '@/sections/queries'

export const POST = route(
  { params: ById, query: z.object({ undo: Id.optional() }), body: From },
  async (c, { actor, params: { id }, query }) =>
    longWork(c, {
      back: pageAround(c, await getSection(actor, id, 'editor', { deletedToo: true })),
      run: (onProgress) => restoreSection(actor, id, query.undo, onProgress),
      notice: () => ({ message: msg('notices.undone') }),
    }),
)
