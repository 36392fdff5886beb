import { restoreAttachment } from '@/attachments/remove'
import { route } from '@/http/routing/route'
import { msg } from '@/i18n/message'
import { ById, From } from '@/model/schemas/fields'
import { changed } from '@/pages/changed'

export const POST = route({ params: ById, body: From }, async (c, { actor, params }) =>
  changed(c, await restoreAttachment(actor, params.id), { message: msg('notices.undone') }),
)
