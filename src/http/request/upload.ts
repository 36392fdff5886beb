import { pipeline } from 'node:stream/promises'
import { RESPONSE_ALREADY_SENT } from '@hono/node-server/utils/response'
import * as z from 'zod'
import { codeOf } from '@/db/failures'
import { Invalid } from '@/model/errors'
import { LIMITS } from '@/model/limits'
import { orBlank, Reference } from '@/model/schemas/fields'
import { ENCODINGS, EXPORT_FORMATS } from '@/model/transfer'
import { DATE_ORDERS } from '@/model/user'
import type { Export } from '@/transfer/export/export'
import type { Upload } from '@/transfer/import/reading'
import { type Ctx, header, isApi } from '../context'
import { bytesOf, fieldsIn } from './body'

/** A form wraps the file in a few lines of its own. */
export const UPLOAD_BYTES = LIMITS.importBytes + 16 * 1024

export const AnswerFields = z.object({
  dateOrder: z.enum(DATE_ORDERS).optional(),
  encoding: z.enum(Object.keys(ENCODINGS)).optional(),
})

export const ExportQuery = z.object({
  format: z.enum(EXPORT_FORMATS).default('json'),
  listId: orBlank(Reference).meta({ description: "A list's id, or `inbox`. Without one, every list" }),
})

/** The file in a form. In the API, the body may also be the file itself. */
export async function uploadOf(c: Ctx, filename?: string): Promise<Upload> {
  const bytes = await bytesOf(c)
  const isForm = header(c, 'content-type')?.startsWith('multipart/form-data')
  if (isApi(c) && !isForm) return { bytes, filename: filename ?? '' }

  const fields = isForm ? [...(await fieldsIn(c, bytes)).values()] : []
  const file = fields.find((value) => typeof value !== 'string')
  if (!file?.name) throw new Invalid({ file: 'Choose a file to import.' })
  return { bytes: new Uint8Array(await file.arrayBuffer()), filename: filename ?? file.name }
}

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
