import { redirect } from '@/http/response/flash'
import { href } from '@/http/routing/href'
import { route } from '@/http/routing/route'
import { ById } from '@/model/schemas/fields'
import { describeUndo } from '@/model/transfer/import'
import { longWork } from '@/pages/long-work'
import { undoImport } from '@/transfer/import/undo'

export const POST = route({ stream: true, params: ById }, (c, { actor, params }) => {
  const back = href('/settings/import/:id', params)
  return longWork(c, {
    run: (onProgress) => undoImport(actor, params.id, onProgress),
    notice: (undone) => ({ message: describeUndo(undone) }),
    back,
    // That page says it all itself.
    answer: async () => redirect(c, back),
  })
})
