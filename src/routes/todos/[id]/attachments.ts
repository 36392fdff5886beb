import { attachFile } from '@/attachments/attach'
import { incomingFile, TAKES_A_FILE } from '@/http/request/incoming-file'
import { route } from '@/http/routing/route'
import { msg } from '@/i18n/message'
import { ById } from '@/model/schemas/fields'
import { changed } from '@/pages/changed'

export const POST = route({ ...TAKES_A_FILE, params: ById }, async (c, { actor, params }) => {
  const outcome = await attachFile(actor, params.id, incomingFile(c), c.env.config.attachmentQuota)
  const { filename } = outcome.result
  return changed(c, outcome, { message: msg('attachments.attached', { filename }), tone: 'quiet' })
})
