import { sendDownload } from '@/http/response/download'
import { route } from '@/http/routing/route'
import { ExportQuery } from '@/model/schemas/transfer'
import { exportTodos } from '@/transfer/export/export'

export const GET = route({ stream: true, query: ExportQuery }, async (c, { actor, query }) =>
  sendDownload(c, await exportTodos(actor, query.format, query.listId)),
)
