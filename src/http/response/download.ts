import { pipeline } from 'node:stream/promises'
import { RESPONSE_ALREADY_SENT } from '@hono/node-server/utils/response'
import { codeOf } from '@/db/failures'
import type { Ctx } from '../context'

export interface Download {
  filename: string
  mediaType: string
  pieces: AsyncIterable<string | Uint8Array>
  /** The browser may show it, rather than save it. */
  isInline?: boolean
  headers?: Record<string, string>
}

/** Sends as fast as the client reads. A failure cuts the connection, so half a file never looks whole. */
export async function sendDownload(c: Ctx, download: Download): Promise<Response> {
  const { filename, mediaType, pieces, isInline } = download
  const headers = {
    'Content-Type': mediaType,
    'Content-Disposition': `${isInline ? 'inline' : 'attachment'}; ${nameParameters(filename)}`,
    ...download.headers,
  }
  if (c.req.method === 'HEAD') return c.body(null, 200, headers)

  await pipeline(pieces, c.env.outgoing.writeHead(200, headers)).catch((error) => {
    const hasLeft = codeOf(error) === 'ERR_STREAM_PREMATURE_CLOSE'
    if (!hasLeft) c.env.log.error({ id: c.get('requestId'), error }, 'download failed')
  })
  return RESPONSE_ALREADY_SENT
}

function nameParameters(filename: string): string {
  const plain = filename.replace(/[^\w.-]+/g, '_')
  if (plain === filename) return `filename="${plain}"`
  // A URL may hold these four as they are, but this header may not.
  const full = encodeURIComponent(filename).replace(
    /['()*]/g,
    (sign) => `%${sign.charCodeAt(0).toString(16)}`,
  )
  return `filename="${plain}"; filename*=UTF-8''${full}`
}
