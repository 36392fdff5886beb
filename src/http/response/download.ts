import { pipeline } from 'node:stream/promises'
import { RESPONSE_ALREADY_SENT } from '@hono/node-server/utils/response'
import { codeOf } from '@/db/failures'
import type { Export } from '@/transfer/export/export'
import type { Ctx } from '../context'

/** Sends as fast as the client reads. A failure cuts the connection, so half a file never looks whole. */
export async function sendDownload(c: Ctx, { filename, mediaType, pieces }: Export): Promise<Response> {
  const plainName = filename.replace(/[^\w.-]+/g, '_')
  const fullName = plainName === filename ? '' : `; filename*=UTF-8''${encodeURIComponent(filename)}`
  const headers = {
    'Content-Type': mediaType,
    'Content-Disposition': `attachment; filename="${plainName}"${fullName}`,
  }
  if (c.req.method === 'HEAD') return c.body(null, 200, headers)

  await pipeline(pieces, c.env.outgoing.writeHead(200, headers)).catch((error) => {
    const hasLeft = codeOf(error) === 'ERR_STREAM_PREMATURE_CLOSE'
    if (!hasLeft) c.env.log.error({ id: c.get('requestId'), error }, 'export failed')
  })
  return RESPONSE_ALREADY_SENT
}
