import { extname } from 'node:path'
import { msg } from '@/i18n/message'
import { NotFound } from '@/model/errors'
import type { Ctx } from '../context'
import { acceptsEncoding, asBody } from './send'

const TYPES: Record<string, string> = {
  '.css': 'text/css; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.json': 'application/json',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
}
const SUFFIXES = { br: '.br', gzip: '.gz' } as const

export function sendAsset(c: Ctx, name: string, caching = 'public, max-age=31536000, immutable'): Response {
  const { assets } = c.env
  const type = TYPES[extname(name)]
  const encoding = (['br', 'gzip'] as const).find(
    (encoding) => acceptsEncoding(c, encoding) && assets.find(name + SUFFIXES[encoding]),
  )
  const file = assets.find(name + (encoding ? SUFFIXES[encoding] : ''))
  if (!file || !type) throw new NotFound(msg('refusals.request.noSuchFile'))
  return c.newResponse(asBody(file), 200, {
    'Content-Type': type,
    'Cache-Control': caching,
    Vary: 'Accept-Encoding',
    ...(encoding && { 'Content-Encoding': encoding }),
  })
}
