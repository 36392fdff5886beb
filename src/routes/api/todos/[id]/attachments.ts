import { apiAttachment } from '@/api/attachments'
import { attachFile } from '@/attachments/attach'
import { attachmentsOf } from '@/attachments/find'
import { incomingFile, TAKES_A_FILE } from '@/http/request/incoming-file'
import { sendJson } from '@/http/response/send'
import { route } from '@/http/routing/route'
import { ApiAttachment, FileName } from '@/model/schemas/attachments'
import { ById } from '@/model/schemas/fields'
import { getTodo } from '@/todos/find'

export const GET = route(
  {
    surface: 'api',
    summary: 'List a todo’s files, oldest first',
    params: ById,
    returns: { 200: ApiAttachment.array() },
  },
  async (c, { actor, params }) => {
    const attachments = await attachmentsOf(actor, await getTodo(actor, params.id))
    return sendJson(
      c,
      attachments.map((attachment) => apiAttachment(c, attachment)),
    )
  },
)

export const POST = route(
  {
    surface: 'api',
    summary: 'Attach a file. Over 20 MB, or past the quota, it gets 413',
    ...TAKES_A_FILE,
    params: ById,
    query: FileName,
    returns: { 201: ApiAttachment },
  },
  async (c, { actor, params, query }) => {
    const file = incomingFile(c, query.filename)
    const { result } = await attachFile(actor, params.id, file, c.env.config.attachmentQuota)
    const attachment = apiAttachment(c, result)
    c.header('Location', attachment.url)
    return sendJson(c, attachment, 201)
  },
)
