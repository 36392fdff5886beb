import { msg } from '@/i18n/message'
import { Invalid } from '@/model/errors'
import { LIMITS } from '@/model/limits'
import type { Upload } from '@/transfer/import/parse-upload'
import { type Ctx, header, surfaceOf } from '../context'
import { bytesOf, fieldsIn } from './body'

/** A form wraps the file in a few lines of its own. */
export const UPLOAD_BYTES = LIMITS.importBytes + 16 * 1024

/** The file in a form. In the API, the body may also be the file itself. */
export async function uploadOf(c: Ctx, filename?: string): Promise<Upload> {
  const bytes = await bytesOf(c)
  const isForm = header(c, 'content-type')?.startsWith('multipart/form-data')
  if (surfaceOf(c) === 'api' && !isForm) return { bytes, filename: filename ?? '' }

  const fields = isForm ? [...(await fieldsIn(c, bytes)).values()] : []
  const file = fields.find((value) => typeof value !== 'string')
  if (!file?.name) throw new Invalid({ file: msg('refusals.request.noFile') })
  return { bytes: new Uint8Array(await file.arrayBuffer()), filename: filename ?? file.name }
}
