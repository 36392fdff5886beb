import type { Readable } from 'node:stream'
import { pipeline } from 'node:stream/promises'
import type { IncomingFile, NamedBytes } from '@/attachments/attach'
import { fileTooLarge } from '@/attachments/files'
import { msg } from '@/i18n/message'
import { Invalid, Refusal } from '@/model/errors'
import { LIMITS } from '@/model/limits'
import { type Ctx, header, surfaceOf } from '../context'

/** A form wraps the file in a few lines of its own. */
const WRAPPING_BYTES = 16 * 1024
const SILENCE_MS = 60_000

/** What a route that takes an attachment declares. */
export const TAKES_A_FILE = {
  upload: LIMITS.fileBytes + WRAPPING_BYTES,
  tooLarge: fileTooLarge,
  stream: true,
}

const noFile = (): Invalid => new Invalid({ file: msg('refusals.request.noFile') })
const badForm = (): Invalid => new Invalid({ body: msg('refusals.request.badForm') })

/** The file in a form, read as it comes. In the API, the body may also be the file itself. */
export function incomingFile(c: Ctx, filename?: string): IncomingFile {
  const length = Number(header(c, 'content-length') ?? 0)
  const type = header(c, 'content-type') ?? ''
  if (type.startsWith('multipart/form-data'))
    return { leastSize: length - WRAPPING_BYTES, open: () => fileInForm(c, type, filename) }
  return {
    leastSize: length,
    async open() {
      if (surfaceOf(c) === 'page') throw noFile()
      if (!filename) throw new Invalid({ filename: msg('refusals.attachment.noName') })
      return { filename, bytes: chunksOf(c) }
    },
  }
}

async function* chunksOf({ env: { incoming } }: Ctx): AsyncGenerator<Buffer> {
  const giveUp = (): void => void incoming.destroy()
  incoming.setTimeout(SILENCE_MS, giveUp)
  let size = 0
  try {
    // The connection has to outlive a refusal, to carry it.
    for await (const chunk of incoming.iterator({ destroyOnReturn: false })) {
      size += chunk.length
      if (size > TAKES_A_FILE.upload) throw fileTooLarge()
      yield chunk
    }
  } catch (error) {
    throw error instanceof Refusal ? error : new Invalid({ body: msg('refusals.request.cutOff') })
  }
}

async function fileInForm(c: Ctx, type: string, givenName?: string): Promise<NamedBytes> {
  const { Busboy } = await import('@fastify/busboy')
  return new Promise((resolve, reject) => {
    if (!/\bboundary=/i.test(type)) throw badForm()
    const parser = new Busboy({ headers: { 'content-type': type }, limits: { files: 1, fields: 10 } })
    const parsed = pipeline(chunksOf(c), parser)
    parsed.then(noFile, refusalOf).then(reject)

    async function* bytesOf(file: Readable): AsyncGenerator<Buffer> {
      try {
        yield* file
        await parsed
      } catch (error) {
        throw refusalOf(error)
      } finally {
        parser.destroy()
      }
    }
    parser.on('field', (name, from) => name === 'from' && c.set('form', { from }))
    parser.on('filesLimit', () =>
      parser.destroy(new Invalid({ file: msg('refusals.attachment.oneAtATime') })),
    )
    parser.on('file', (_, file, filename) => {
      // An error that comes before the file is read is thrown when it is.
      file.on('error', () => {})
      parsed.catch((error) => file.destroy(error))
      if (filename) resolve({ filename: givenName || filename, bytes: bytesOf(file) })
      else file.resume()
    })
  })
}

const refusalOf = (error: unknown): Refusal => (error instanceof Refusal ? error : badForm())
