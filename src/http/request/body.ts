import { msg } from '@/i18n/message'
import { Invalid, TooLarge } from '@/model/errors'
import { LIMITS } from '@/model/limits'
import { type Ctx, header, surfaceOf } from '../context'
import type { Surface } from '../routing/spec'

export const limitOf = (c: Ctx): number => c.get('route')?.spec.upload ?? LIMITS.bodyBytes

export function tooLarge(c: Ctx): TooLarge {
  const spec = c.get('route')?.spec
  if (spec?.tooLarge) return spec.tooLarge()
  const key = spec?.upload ? 'import.tooLarge.file' : 'refusals.request.tooLarge'
  return new TooLarge(msg(key, { megabytes: Math.floor(limitOf(c) / 1024 / 1024) }))
}

export function bytesOf(c: Ctx): Promise<Buffer> {
  const { incoming } = c.env
  const limit = limitOf(c)
  return new Promise((resolve, reject) => {
    const cutOff = (): void => reject(new Invalid({ body: msg('refusals.request.cutOff') }))
    if (incoming.destroyed) return cutOff()
    const chunks: Buffer[] = []
    let size = 0
    incoming.on('data', (chunk: Buffer) => {
      size += chunk.length
      if (size > limit) reject(tooLarge(c))
      else chunks.push(chunk)
    })
    incoming.on('end', () => resolve(Buffer.concat(chunks)))
    incoming.on('error', cutOff)
  })
}

const READERS: Record<Surface, (bytes: Buffer, c: Ctx) => unknown> = {
  page: formIn,
  api: jsonIn,
  dav: textIn,
}

export async function bodyOf(c: Ctx): Promise<unknown> {
  return READERS[surfaceOf(c)](await bytesOf(c), c)
}

async function formIn(bytes: Buffer, c: Ctx): Promise<unknown> {
  const form: Record<string, string | string[]> = Object.create(null)
  for (const [name, value] of await fieldsIn(c, bytes)) {
    if (typeof value !== 'string') continue
    const earlier = form[name]
    if (Array.isArray(earlier)) earlier.push(value)
    else form[name] = earlier === undefined ? value : [earlier, value]
  }
  c.set('form', form)
  return form
}

export async function fieldsIn(c: Ctx, bytes: Buffer): Promise<FormData | URLSearchParams> {
  const type = header(c, 'content-type') ?? ''
  if (!type.startsWith('multipart/form-data')) return new URLSearchParams(bytes.toString())
  return new Response(bytes, { headers: { 'content-type': type } }).formData().catch(() => {
    throw new Invalid({ body: msg('refusals.request.badForm') })
  })
}

const utf8 = new TextDecoder('utf-8', { fatal: true })

function jsonIn(bytes: Buffer): unknown {
  try {
    return bytes.length === 0 ? {} : JSON.parse(utf8.decode(bytes))
  } catch {
    throw new Invalid({ body: msg('refusals.request.badJson') })
  }
}

/** XML may be in UTF-16, and then starts with a mark that says so. */
function textIn(bytes: Buffer): string {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return new TextDecoder('utf-16le').decode(bytes)
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return new TextDecoder('utf-16be').decode(bytes)
  return new TextDecoder().decode(bytes)
}
