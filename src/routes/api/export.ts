import { sendDownload } from '@/http/response/download'
import { route } from '@/http/routing/route'
import { ExportQuery } from '@/model/schemas/transfer'
import { FILE_TYPES } from '@/model/transfer/formats'
import { exportTodos } from '@/transfer/export/export'

export const GET = route(
  {
    surface: 'api',
    summary: 'Download one list or everything',
    stream: true,
    query: ExportQuery,
    returns: { 200: Object.values(FILE_TYPES).map(({ mediaType }) => mediaType) },
  },
  async (c, { actor, query }) => sendDownload(c, await exportTodos(actor, query.format, query.listId)),
)
